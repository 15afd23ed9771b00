package gaspocket.cli;

import picocli.CommandLine.Mixin;

/** A command that takes the flags of a pocket. */
abstract class PocketCommand extends Subcommand {
    @Mixin
    final PocketOptions inputs = new PocketOptions();
}

package gaspocket.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The flags that a refusal or a note says to give are given, and the command must then answer. */
class FlagRemediesTest {
    private static final Pattern OFFER =
            Pattern.compile("(?:; try |\\. Add )(.*?)(?: to include (?:it|them))?\\.$", Pattern.MULTILINE);

    @TempDir
    Path folder;

    /** The line with each flag of an offer in the place of one of the same name, and without those that the offer says to leave out. */
    private static String changed(String line, String offer) {
        String rest = line;
        for (MatchResult flag :
                Pattern.compile("--[\\w-]+").matcher(offer).results().toList()) {
            rest = rest.replaceAll(" " + flag.group() + " \\S+", "");
        }
        return (rest + " " + offer.replaceAll("(in place of|leaving out) .*", "")).strip();
    }

    /** Returns the offers. */
    private List<String> assertOffersWork(String line) {
        List<String> offers = OFFER.matcher(run(line).err().replace("\r", ""))
                .results()
                .flatMap(found -> Stream.of(found.group(1).split(", or ", -1)))
                .toList();
        for (String offer : offers) {
            Run again = run(changed(line, offer));
            assertEquals(0, again.exit(), line + " with " + offer + ": " + again.err());
            assertFalse(again.err().contains(offer), again.err());
        }
        return offers;
    }

    private Run run(String line) {
        List<String> arguments = new ArrayList<>(List.of(line.split(" ", -1)));
        if (line.startsWith("figure")) {
            arguments.addAll(List.of("-o", folder.resolve("figure.csv").toString()));
        }
        return Run.of(arguments);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            streaming --frequency 0.01Hz --radius 2mm              | --Oh 0.003
            streaming --frequency 1kHz --viscosity 0.01cP          | --Oh 0.003 in place of --viscosity
            streaming --omega 50                                   | --frequency 927kHz in place of --omega
            streaming --from 5MHz --to 5MHz --points 1 --radius 100um | --frequency 53.8kHz in place of --from and --to
            response --frequency 116kHz --kappa 1.4                | --thermal in place of --kappa
            solve --model modified --bulge 20                      | --model stokes; --bulge 0
            sweep --over bulge --from 10 --to 20 --model modified  | --model stokes
            solve --terms 2 --modes 4                              | leaving out --terms
            solve --array 3x3 --pitch 20um                         | --pitch 35um
            solve --Oh 3                                           | ''
            figure flow --field pressure --bulge 20 --azimuthal 1  | --azimuthal 0 --field vorticity
            """)
    void aCommandOffersOnlyWhatWorks(String line, String offers) {
        assertEquals(offers, String.join("; ", assertOffersWork(line)));
    }

    @Test
    void everyOfferToASeededCommandWorks() {
        List<String> commands = List.of(
                "solve",
                "response --frequency 150kHz",
                "response --omega 300",
                "pluck --until 0.5 --points 3",
                "design --frequency 200kHz",
                "figure pit",
                "figure flow --field pressure");
        List<String> flags = List.of(
                "--bulge -50",
                "--neck 10um",
                "--model modified",
                "--method bessel",
                "--azimuthal 1",
                "--terms 2",
                "--Oh 1e-7",
                "--kappa 1.4",
                "--lambda 3",
                "--pressure 5kPa");
        Random random = new Random(Long.getLong("stress.seed", 39));
        int offers = 0;
        for (int i = 0; i < 80; i++) {
            List<String> shuffled = new ArrayList<>(flags);
            Collections.shuffle(shuffled, random);
            offers += assertOffersWork(commands.get(random.nextInt(commands.size())) + " "
                            + String.join(" ", shuffled.subList(0, 3)))
                    .size();
        }
        assertTrue(offers > 30, offers + " offers");
    }
}

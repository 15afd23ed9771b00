package gaspocket.cli;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.Reason;
import gaspocket.errors.UserFacingException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** What the parser of the command line refuses, as a reason. */
final class ParserFault {
    private ParserFault() {}

    static Reason reason(ParameterException bad) {
        if (bad.getCause() instanceof UserFacingException cause) {
            return Reason.behind(cause);
        } else if (bad instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return Reason.words(ErrorPhrases.quote(unmatched.getUnmatched().get(0))
                    + " is not expected here; --help lists what is.");
        }
        String text = String.valueOf(bad.getMessage()).replaceAll("\\s+", " ");
        return Reason.words(Character.toUpperCase(text.charAt(0)) + text.substring(1));
    }
}

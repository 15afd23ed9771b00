package gaspocket.study.result;

import gaspocket.errors.ErrorPhrases;
import gaspocket.errors.NotConvergedException;
import gaspocket.errors.UserFacingException;
import gaspocket.study.sampling.Answer;
import gaspocket.study.session.Remedy;
import gaspocket.study.session.Session;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A sentence on how far to trust a result, or on what it leaves out, with any changes that would mend that. */
public record Remark(String sentence, Level level, List<Remedy> remedies) {
    /** How the window shows it. A command prints each as a warning. */
    public enum Level {
        /** In amber. */
        WARNING,
        /** In quiet type. */
        NOTE,
        /** The figure says it already, so only its remedies are added. */
        DRAWN
    }

    public Remark(String sentence, Level level) {
        this(sentence, level, List.of());
    }

    public static List<Remark> warnings(List<String> sentences) {
        return sentences.stream()
                .map(sentence -> new Remark(sentence, Level.WARNING))
                .toList();
    }

    /** What is left out, and why. It is a warning if the method failed, and a note if there is nothing to find. */
    public static Remark leftOut(String what, UserFacingException refusal) {
        return new Remark(
                what + ": " + ErrorPhrases.clause(refusal.getMessage()) + ".",
                refusal instanceof NotConvergedException ? Level.WARNING : Level.NOTE);
    }

    /** The refusal, if any, that stands in the place of a figure. */
    public static List<Remark> inPlaceOfFigure(Answer<?> answer, Session session) {
        return answer.refusal().stream()
                .map(refusal -> new Remark(refusal.getMessage(), Level.DRAWN, Remedy.against(refusal, session)))
                .toList();
    }

    /** Several lists as one, in which each sentence stands once. */
    @SafeVarargs
    public static List<Remark> joined(List<Remark>... lists) {
        Map<String, Remark> all = new LinkedHashMap<>();
        for (List<Remark> list : lists) {
            list.forEach(remark -> all.putIfAbsent(remark.sentence, remark));
        }
        return List.copyOf(all.values());
    }

    public static List<String> sentences(List<Remark> remarks) {
        return remarks.stream().map(Remark::sentence).toList();
    }
}

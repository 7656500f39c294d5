package rectangularia.server.doctor;

import java.util.List;

/** What one check found, and what to do about it. */
public record Diagnosis(String subject, Grade grade, String finding, List<Remedy> remedies) {
    public enum Grade {
        OK,
        /** The server works, but may not for long, or not for a class. */
        WARNING,
        PROBLEM
    }

    /** @param commands lines to paste into a shell, or nothing */
    public record Remedy(String advice, String commands) {
        Remedy(String advice) {
            this(advice, "");
        }
    }

    static Diagnosis ok(String subject, String finding) {
        return new Diagnosis(subject, Grade.OK, finding, List.of());
    }

    static Diagnosis warning(String subject, String finding, String advice) {
        return new Diagnosis(subject, Grade.WARNING, finding, List.of(new Remedy(advice)));
    }

    static Diagnosis problem(String subject, String finding, String advice) {
        return problem(subject, finding, List.of(new Remedy(advice)));
    }

    static Diagnosis problem(String subject, String finding, List<Remedy> remedies) {
        return new Diagnosis(subject, Grade.PROBLEM, finding, remedies);
    }
}

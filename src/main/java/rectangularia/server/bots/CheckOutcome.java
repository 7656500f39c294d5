package rectangularia.server.bots;

import rectangularia.hosting.check.BotCheck;
import rectangularia.server.bots.UploadedVersion.Verdict;

/** The result of an upload's check, in the form in which it is stored. */
record CheckOutcome(Verdict verdict, boolean built, boolean droppedOut, String report) {
    private static final int MAX_REPORT = 20_000;

    CheckOutcome {
        // PostgreSQL's text cannot hold a NUL.
        report = report.substring(0, Math.min(report.length(), MAX_REPORT)).replace('\0', '\uFFFD');
    }

    static CheckOutcome of(BotCheck check) {
        Verdict verdict =
                !check.playable() ? Verdict.REFUSED : check.problems().isEmpty() ? Verdict.PASSED : Verdict.FOULED;
        return new CheckOutcome(verdict, true, check.droppedOut(), check.text());
    }

    static CheckOutcome unbuilt(String errors) {
        return new CheckOutcome(Verdict.REFUSED, false, false, errors);
    }
}

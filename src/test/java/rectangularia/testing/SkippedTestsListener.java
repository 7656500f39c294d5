package rectangularia.testing;

import java.util.ArrayList;
import java.util.List;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Names the tests that did not run, which Maven only counts. */
public final class SkippedTestsListener implements TestExecutionListener {
    private final List<String> skipped = new ArrayList<>();

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        skipped.add("SKIPPED " + nameOf(test) + ": " + reason);
    }

    private static String nameOf(TestIdentifier test) {
        String shown = test.getDisplayName();
        if (!(test.getSource().orElse(null) instanceof MethodSource method)) {
            return shown;
        }
        // A parameterized test shows only its arguments.
        String arguments = shown.startsWith(method.getMethodName()) ? "" : " " + shown;
        return method.getJavaClass().getSimpleName() + "." + method.getMethodName() + arguments;
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (result.getStatus() == TestExecutionResult.Status.ABORTED) {
            executionSkipped(
                    test, result.getThrowable().map(Throwable::getMessage).orElse("aborted"));
        }
    }

    @Override
    public void testPlanExecutionFinished(TestPlan plan) {
        skipped.forEach(System.out::println);
        skipped.clear();
    }
}

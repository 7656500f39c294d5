package rectangularia.hosting.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * Runs a short command of our own as a bot would be run, to see whether it can be.
 *
 * @param said the first line that it printed, or why it could not run
 */
public record Tryout(boolean worked, String said) {
    private static final int PATIENCE_SECONDS = 60;

    /** @param command it must print little, since its output is read only at its end */
    public static Tryout of(Sandbox sandbox, String... command) {
        Path anyFolder = Path.of("/usr");
        Launch launch = new Launch(List.of(command), WorkFolder.inPlace(anyFolder, anyFolder), List.of(), Map.of());
        try {
            ProcessBuilder builder = new ProcessBuilder(sandbox.command(launch)).redirectErrorStream(true);
            BotProcess.setEnvironment(builder.environment(), launch, Sandbox.SCRATCH);
            Process process = builder.start();
            process.getOutputStream().close();
            Exits.await(process, PATIENCE_SECONDS);
            if (process.isAlive()) {
                process.destroyForcibly();
                return new Tryout(false, "no answer in " + PATIENCE_SECONDS + " s");
            }
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Tryout(
                    process.exitValue() == 0, said.strip().lines().findFirst().orElse("with no message"));
        } catch (IOException e) {
            return new Tryout(false, String.valueOf(e.getMessage()));
        }
    }
}

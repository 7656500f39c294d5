package rectangularia.hosting.build;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import rectangularia.hosting.finding.JavaVersions;
import rectangularia.hosting.finding.ProgramLauncher;
import rectangularia.hosting.process.BotLog;
import rectangularia.hosting.process.Job;
import rectangularia.hosting.process.Launch;
import rectangularia.hosting.process.Sandbox;
import rectangularia.hosting.process.WorkFolder;
import rectangularia.support.BadInputException;

/** Runs the `build` line of a bot.yml, in the sandbox. */
public final class BuildCommand {
    private static final int CPU_SECONDS = 120;
    private static final int OUTPUT_CHARACTERS = 8000;

    private final Sandbox sandbox;

    public BuildCommand(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    /**
     * Builds in the folder itself.
     *
     * @return what the build printed
     * @throws BadInputException with that output, if the build failed
     */
    public String run(List<String> words, Path folder, Path original) throws IOException {
        Launch launch = new ProgramLauncher(sandbox).launch(words, WorkFolder.inPlace(folder, original));
        BotLog log = new BotLog(null);
        Optional<String> failure = Job.run(launch, sandbox, log, CPU_SECONDS);
        String output = log.text().strip();
        // A compiler's first error is the one that matters.
        output = output.length() > OUTPUT_CHARACTERS ? output.substring(0, OUTPUT_CHARACTERS) + "…" : output;
        if (failure.isPresent()) {
            String sentence = "The build (" + String.join(" ", words) + ") failed: " + failure.get() + ".";
            throw new BadInputException(
                    Stream.of(sentence, output, JavaVersions.explain(output).orElse(""))
                            .filter(part -> !part.isEmpty())
                            .toList());
        }
        return output;
    }
}

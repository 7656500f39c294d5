package rectangularia.server.operations;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rectangularia.server.storage.DataFolder;
import rectangularia.server.storage.StorageFailure;
import rectangularia.support.BadInputException;

@Command(name = "restore", description = "Make a data folder from a backup. It never overwrites a database.")
public final class RestoreCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "BACKUP", description = "A zip from /api/backup.")
    Path backup;

    @Option(names = "--rectangularia.data-dir", paramLabel = "DIR", description = "Default: ${DEFAULT-VALUE}.")
    Path folder = Path.of("data");

    @Override
    public Integer call() throws IOException {
        try {
            new DataFolder(folder).restore(backup);
        } catch (IOException e) {
            StorageFailure.explain(e).ifPresent(RestoreCommand::refuse);
            throw e;
        } catch (SQLException e) {
            refuse(StorageFailure.explain(e).orElse(backup + " is damaged, and nothing was restored."));
        }
        command.commandLine().getOut().println("Restored to " + folder + ".");
        return ExitCode.OK;
    }

    private static void refuse(String sentence) {
        throw new BadInputException(sentence);
    }
}

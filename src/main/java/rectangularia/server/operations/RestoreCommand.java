package rectangularia.server.operations;

import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import rectangularia.server.storage.DataFolder;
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
        Path database = new DataFolder(folder).database();
        if (Files.exists(database)) {
            throw new BadInputException(
                    folder + " already holds a database. Move it away, or restore to another folder.");
        }
        Path partial = folder.resolve(DataFolder.DATABASE_FILE + ".partial");
        // A stream checks the entry's checksum at its end, which ZipFile does not.
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(backup))) {
            ZipEntry entry = zip.getNextEntry();
            if (entry == null || !entry.getName().equals(DataFolder.DATABASE_FILE)) {
                throw new BadInputException(backup + " is not a backup of Rectangularia.");
            }
            Files.createDirectories(folder);
            Files.copy(zip, partial, StandardCopyOption.REPLACE_EXISTING);
            Files.move(partial, database);
        } catch (ZipException | EOFException e) {
            throw new BadInputException(backup + " is damaged, and nothing was restored.");
        } finally {
            Files.deleteIfExists(partial);
        }
        command.commandLine().getOut().println("Restored to " + folder + ".");
        return ExitCode.OK;
    }
}

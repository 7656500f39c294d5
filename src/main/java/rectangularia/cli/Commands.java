package rectangularia.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;
import rectangularia.support.BadInputException;
import rectangularia.support.Release;

/** The root of the command line. Bad input gives a plain message and exit status 2. */
@Command(
        name = "rectangularia",
        description = "An arena for bots that bid on a railway. With no command, starts the server.",
        version = "Rectangularia " + Release.VERSION,
        synopsisSubcommandLabel = "[COMMAND]")
public final class Commands {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Show the version.")
    boolean version;

    private Commands() {}

    /** A command line of these picocli commands. */
    public static CommandLine of(Object... commands) {
        CommandLine root = new CommandLine(new Commands());
        for (Object command : commands) {
            root.addSubcommand(command);
        }
        // With no locale set, Java would print every accent as a question mark.
        if (Charset.defaultCharset().equals(StandardCharsets.US_ASCII)) {
            root.setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
            root.setErr(new PrintWriter(System.err, true, StandardCharsets.UTF_8));
        }
        return root.setCaseInsensitiveEnumValuesAllowed(true)
                // A map or a bot may be called "@home" without being read as a file of arguments.
                .setExpandAtFiles(false)
                // Otherwise a mistyped flag after -p is taken for one more bot.
                .setUnmatchedOptionsAllowedAsOptionParameters(false)
                .setExecutionExceptionHandler((error, command, parsed) -> report(error, command));
    }

    /** Text is for the console, in its encoding. JSON is for programs, and is UTF-8 everywhere. */
    public static CommandLine printingFor(CommandLine root, String... words) {
        for (String word : words) {
            if (word.equals("--json") || word.equals("--json=true")) {
                return root.setOut(new PrintWriter(System.out, true, StandardCharsets.UTF_8));
            }
        }
        return root;
    }

    private static int report(Exception error, CommandLine command) throws Exception {
        Exception cause = error instanceof UncheckedIOException wrapped ? wrapped.getCause() : error;
        if (cause instanceof BadInputException bad) {
            bad.problems().forEach(command.getErr()::println);
        } else if (cause instanceof NoSuchFileException missing) {
            command.getErr().println(missing.getFile() + ": there is no such file or folder.");
        } else if (cause instanceof AccessDeniedException denied) {
            command.getErr().println(denied.getFile() + ": permission denied.");
        } else if (cause instanceof IOException) {
            command.getErr().println("A file could not be read or written: " + cause.getMessage());
        } else {
            throw error;
        }
        return ExitCode.USAGE;
    }
}

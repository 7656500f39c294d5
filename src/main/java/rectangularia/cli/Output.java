package rectangularia.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Supplier;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import rectangularia.support.Json;

/** Results go to standard output, as text or JSON. Everything else goes to standard error. */
final class Output {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--json", description = "Print the result as one JSON document.")
    boolean json;

    private Supplier<List<String>> lastWarnings = List::of;

    /** For what is known only once all the work is done. They follow the result. */
    void warnAtTheEnd(Supplier<List<String>> warnings) {
        lastWarnings = warnings;
    }

    void result(Object document, Supplier<String> text) {
        PrintWriter out = command.commandLine().getOut();
        out.println(json ? Json.write(document) : text.get());
        out.flush();
        lastWarnings.get().forEach(this::note);
    }

    void note(String line) {
        PrintWriter err = command.commandLine().getErr();
        err.println(TextTable.printable(line));
        err.flush();
    }
}

package rectangularia.testing;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import rectangularia.Main;
import rectangularia.support.Json;

/** Runs the product's commands in this process. */
public final class TestCommands {
    private TestCommands() {}

    public record Run(int status, String out, String err) {
        public JsonNode json() {
            if (status != 0) {
                throw new AssertionError("The command exited with " + status + ": " + err);
            }
            return Json.read(out, JsonNode.class);
        }
    }

    public static Run run(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.commands()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(), err.toString());
    }
}

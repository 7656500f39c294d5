package rectangularia.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import rectangularia.auction.Labels;
import rectangularia.auction.RecordVerifier;
import rectangularia.support.Money;

@Command(name = "verify", description = "Replay a record through the referee, and name the first wrong event.")
public final class VerifyCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "A record, plain or gzipped.")
    Path file;

    @Mixin
    Output output;

    @Override
    public Integer call() throws IOException {
        try (InputStream record = Files.newInputStream(file)) {
            RecordVerifier.Verified game = RecordVerifier.verify(record, (event, state) -> {});
            output.result(
                    game.end(),
                    () -> "All " + Money.exact(game.events()) + " events follow the rules.\n"
                            + RankingText.of(game.end(), Labels.of(game.start().companies())));
        }
        return ExitCode.OK;
    }
}

package rectangularia.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import rectangularia.auction.Labels;
import rectangularia.auction.Past;
import rectangularia.hosting.match.Match;
import rectangularia.hosting.match.PlayableBot;
import rectangularia.support.BadInputException;

@Command(
        name = "branch",
        description = "Play on from an auction of a record, and print the ranking.",
        sortOptions = false)
public final class BranchCommand extends GameCommand {
    @Parameters(paramLabel = "RECORD", description = "A record, plain or gzipped. It may be of an unfinished game.")
    Path original;

    @Option(
            names = "--auction",
            required = true,
            paramLabel = "N",
            description = "The first auction to play anew, from 1.")
    int auction;

    @Option(
            names = {"-p", "--players"},
            required = true,
            arity = "1..*",
            paramLabel = "BOT",
            description = "A bot for each company, in the record's order.")
    List<String> players;

    public BranchCommand(Screen screen) {
        super(screen);
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Past past;
        try (InputStream record = Files.newInputStream(original)) {
            past = Past.upTo(auction, record);
        }
        List<String> before = Labels.of(past.start().companies());
        if (players.size() != before.size()) {
            throw new BadInputException("The game has " + before.size() + " companies (" + String.join(", ", before)
                    + "), so it needs " + before.size() + " bots, not " + players.size() + ".");
        }
        if (save != null && Files.exists(save) && Files.isSameFile(save, original)) {
            throw new BadInputException("Saving to " + save + " would overwrite the original. Choose another file.");
        }
        List<PlayableBot> seated = bots.playersOfOneGame(players, output);
        List<String> labels = IntStream.range(0, before.size())
                .mapToObj(company -> seated.get(company)
                                .name()
                                .equals(past.start().companies().get(company))
                        ? before.get(company)
                        : seated.get(company).name() + " (for " + before.get(company) + ")")
                .toList();
        return playAndReport(new Match(past, bots.limit(past.start().rules()), seated), labels, outcome -> {});
    }
}

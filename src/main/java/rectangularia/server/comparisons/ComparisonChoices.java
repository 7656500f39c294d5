package rectangularia.server.comparisons;

import java.util.List;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotHistoryService;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;

/** What the form on a bot's page calls as {@code @comparisonChoices}, since that page's package cannot know this one. */
@Component
public class ComparisonChoices {
    private static final int LISTED = 5;

    /** A link to a comparison. */
    public record Earlier(String id, String headline) {}

    private final ComparisonRepository comparisons;
    private final MapRepository maps;

    ComparisonChoices(ComparisonRepository comparisons, MapRepository maps) {
        this.comparisons = comparisons;
        this.maps = maps;
    }

    /** Newest first. */
    public List<BotHistoryService.Version> versions(BotHistoryService.History bot) {
        return bot.versions().stream()
                .filter(version -> version.verdict() != UploadedVersion.Verdict.REFUSED)
                .toList();
    }

    public List<StoredMap> maps() {
        return maps.allListed();
    }

    public List<Earlier> earlier(String bot, Caller caller) {
        return comparisons.latestOf(bot, LISTED).stream()
                .filter(comparison -> caller.speaksFor(comparison.team()))
                .map(comparison -> new Earlier(comparison.id(), comparison.headline()))
                .toList();
    }
}

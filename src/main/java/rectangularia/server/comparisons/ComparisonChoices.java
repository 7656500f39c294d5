package rectangularia.server.comparisons;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.Caller;
import rectangularia.server.bots.BotHistoryService;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.PagePart;

/** What the form on a bot's page offers, and the comparisons that it links to. */
@Component
class ComparisonChoices implements PagePart {
    private static final int LISTED = 5;

    public record Earlier(String id, String headline) {}

    private final ComparisonRepository comparisons;
    private final MapRepository maps;

    ComparisonChoices(ComparisonRepository comparisons, MapRepository maps) {
        this.comparisons = comparisons;
        this.maps = maps;
    }

    @Override
    public Set<String> pages() {
        return Set.of("bots/bot", "comparisons/refused");
    }

    @Override
    public void addTo(Map<String, Object> model) {
        if (model.get("bot") instanceof BotHistoryService.History bot && bot.yours()) {
            model.put("playable", versions(bot));
            model.put("comparisonMaps", maps.allListed());
            model.put("comparisons", earlier(bot.name(), Caller.ofThisThread()));
        }
    }

    /** Newest first. */
    List<BotHistoryService.Version> versions(BotHistoryService.History bot) {
        return bot.versions().stream()
                .filter(version -> version.verdict() != UploadedVersion.Verdict.REFUSED)
                .toList();
    }

    private List<Earlier> earlier(String bot, Caller caller) {
        return comparisons.latestOf(bot, LISTED).stream()
                .filter(comparison -> caller.speaksFor(comparison.team()))
                .map(comparison -> new Earlier(comparison.id(), comparison.headline()))
                .toList();
    }
}

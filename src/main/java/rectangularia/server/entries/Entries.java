package rectangularia.server.entries;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.bots.UploadedVersionRepository;
import rectangularia.server.entries.PinRepository.Pin;
import rectangularia.server.entries.PinRepository.Pinned;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Works out entries from what teams have uploaded and pinned. Nothing else is stored, so the two cannot disagree. */
@Service
public class Entries {
    /** Later than any upload, whatever was done to the clock since. */
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    private final TeamNames teams;
    private final UploadedVersionRepository uploads;
    private final MapRepository maps;
    private final PinRepository pins;
    private final ArrivalLog arrivals;

    Entries(
            TeamNames teams,
            UploadedVersionRepository uploads,
            MapRepository maps,
            PinRepository pins,
            ArrivalLog arrivals) {
        this.teams = teams;
        this.uploads = uploads;
        this.maps = maps;
        this.pins = pins;
        this.arrivals = arrivals;
    }

    /** One for each team, by name. */
    public List<Entry> current() {
        return at(LATEST);
    }

    /** As they stood at that time, counting each upload from when it arrived. */
    public List<Entry> at(Instant time) {
        return teams.present().stream()
                .map(team -> entry(team.id(), team.name(), time))
                .toList();
    }

    public Entry of(String team) {
        return entry(team, teams.nameOf(team).orElseThrow(), LATEST);
    }

    /** The versions of all the team's bots, the last to arrive first. */
    public List<UploadedVersion> uploadsOf(String team) {
        return uploads.ofTeam(team);
    }

    /** The team's last upload, if it is one that cannot be entered. */
    public @Nullable UploadedVersion failedLastUpload(String team) {
        return uploads.ofTeam(team).stream()
                .findFirst()
                .filter(upload -> !upload.isGood())
                .orElse(null);
    }

    /** @param version a bot's name, a slash and a number; empty to follow the newest upload */
    void chooseBot(String team, String version) {
        if (version.isEmpty()) {
            pin(team, Pinned.BOT, Pin.NONE);
            return;
        }
        UploadedVersion chosen = uploads.ofTeam(team).stream()
                .filter(upload -> version.equalsIgnoreCase(upload.name() + "/" + upload.number()))
                .findFirst()
                .orElseThrow(() -> new BadInputException("Your team has no version \"" + version + "\"."));
        if (!chosen.isGood()) {
            throw Refusal.conflict("That version did not get through its check games, so it cannot be entered.");
        }
        pin(team, Pinned.BOT, Pin.of(chosen));
    }

    /** @param id empty to follow the newest upload */
    void chooseMap(String team, String id) {
        Pin chosen = id.isEmpty()
                ? Pin.NONE
                : maps.ofTeam(team).stream()
                        .filter(map -> map.id().equals(id))
                        .findFirst()
                        .map(Pin::of)
                        .orElseThrow(() -> new BadInputException("Your team has no map \"" + id + "\"."));
        pin(team, Pinned.MAP, chosen);
    }

    private void pin(String team, Pinned kind, Pin pin) {
        arrivals.during(() -> {
            pins.add(team, kind, pin, arrivals.time());
            return pin;
        });
    }

    private Entry entry(String team, String name, Instant time) {
        List<UploadedVersion> bots = uploads.ofTeam(team).stream()
                .filter(upload -> upload.isGood() && !upload.createdAt().isAfter(time))
                .toList();
        List<StoredMap> own = maps.ofTeam(team).stream()
                .filter(map -> !map.createdAt().isAfter(time))
                .toList();
        Pin botPin = pins.at(team, Pinned.BOT, time);
        Pin mapPin = pins.at(team, Pinned.MAP, time);
        Optional<UploadedVersion> bot =
                bots.stream().filter(each -> Pin.of(each).equals(botPin)).findFirst();
        Optional<StoredMap> map =
                own.stream().filter(each -> Pin.of(each).equals(mapPin)).findFirst();
        return new Entry(team, name, orNewest(bot, bots), bot.isPresent(), orNewest(map, own), map.isPresent());
    }

    private static <T> @Nullable T orNewest(Optional<T> pinned, List<T> newestFirst) {
        return pinned.or(() -> newestFirst.stream().findFirst()).orElse(null);
    }
}

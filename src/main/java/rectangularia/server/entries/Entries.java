package rectangularia.server.entries;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;
import rectangularia.server.accounts.Author;
import rectangularia.server.accounts.TeamNames;
import rectangularia.server.bots.EntryLookup;
import rectangularia.server.bots.UploadedVersion;
import rectangularia.server.bots.UploadedVersionRepository;
import rectangularia.server.entries.BotTimeline.EnteredVersion;
import rectangularia.server.entries.PinRepository.MadeChoice;
import rectangularia.server.entries.PinRepository.Pin;
import rectangularia.server.entries.PinRepository.Pinned;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.maps.StoredMap;
import rectangularia.server.storage.ArrivalLog;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Derives entries from teams' uploads and choices. Entries are not stored, so they cannot disagree with those. */
@Service
public class Entries implements EntryLookup {
    /** Later than any upload, even if the system clock has been set back. */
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
        return of(team, LATEST);
    }

    /** As it stood at that time. */
    public Entry of(String team, Instant time) {
        return entry(team, teams.nameOf(team).orElseThrow(), time);
    }

    /**
     * The team's latest upload by then, if it was refused or dropped out of its check, and is not the entry. Good
     * versions that were saved without entering are passed over.
     */
    public @Nullable UploadedVersion attemptOf(String team, Instant time) {
        return timelineOf(team).attemptAt(time).orElse(null);
    }

    @Override
    public EnteredBot enteredBy(String team) {
        BotTimeline timeline = timelineOf(team);
        Optional<EnteredVersion> entered = timeline.at(LATEST);
        return new EnteredBot(
                team,
                teams.nameOf(team).orElseThrow(),
                entered.map(EnteredVersion::version).orElse(null),
                entered.filter(EnteredVersion::isPinned).isPresent(),
                entered.map(EnteredVersion::choice).isPresent(),
                entered.map(EnteredVersion::choice).map(MadeChoice::staff).orElse(null),
                entered.flatMap(timeline::passedBefore).orElse(null));
    }

    /** The versions of all the team's bots, the last to arrive first. */
    public List<UploadedVersion> uploadsOf(String team) {
        return uploads.ofTeam(team);
    }

    /** The present {@linkplain #attemptOf attempt} of each of these teams that has one, by team. */
    public Map<String, UploadedVersion> failedLastUploads(List<String> among) {
        Map<String, UploadedVersion> failed = new HashMap<>();
        among.forEach(team -> timelineOf(team).attemptAt(LATEST).ifPresent(upload -> failed.put(team, upload)));
        return failed;
    }

    /** The member of staff who made the latest choice about the team's map, if one did. */
    Optional<String> mapChosenBy(String team) {
        return MadeChoice.latest(pins.of(team, Pinned.MAP), LATEST).map(MadeChoice::staff);
    }

    /**
     * @param version a bot's name, a slash and a number; empty to follow the newest upload
     * @param lasting whether to pin it, rather than enter it until the team's next good upload
     */
    void chooseBot(Author author, String version, boolean lasting) {
        if (version.isEmpty()) {
            choose(author, Pinned.BOT, Pin.NONE, true);
            return;
        }
        UploadedVersion chosen = uploads.ofTeam(teamOf(author)).stream()
                .filter(upload -> version.equalsIgnoreCase(upload.name() + "/" + upload.number()))
                .findFirst()
                .orElseThrow(() -> lacks(author, "version", version));
        if (!chosen.isGood() && author.staff() == null) {
            throw Refusal.conflict("That version did not get through its check games, so it cannot be entered.");
        }
        if (!chosen.hasFiles()) {
            throw Refusal.conflict(UploadedVersion.NO_FILES);
        }
        choose(author, Pinned.BOT, Pin.of(chosen), lasting);
    }

    /** @param id empty to follow the newest upload */
    void chooseMap(Author author, String id) {
        Pin chosen = id.isEmpty()
                ? Pin.NONE
                : maps.ofTeam(teamOf(author)).stream()
                        .filter(map -> map.id().equals(id))
                        .findFirst()
                        .map(Pin::of)
                        .orElseThrow(() -> lacks(author, "map", id));
        choose(author, Pinned.MAP, chosen, true);
    }

    private void choose(Author author, Pinned kind, Pin pin, boolean lasting) {
        arrivals.during(() -> {
            pins.add(teamOf(author), kind, new MadeChoice(pin, lasting, author.staff(), arrivals.time()));
            return pin;
        });
    }

    private Entry entry(String team, String name, Instant time) {
        Optional<EnteredVersion> bot = timelineOf(team).at(time);
        List<StoredMap> own = maps.ofTeam(team).stream()
                .filter(map -> !map.createdAt().isAfter(time))
                .toList();
        Optional<StoredMap> pinnedMap = MadeChoice.latest(pins.of(team, Pinned.MAP), time)
                .flatMap(choice -> own.stream()
                        .filter(each -> Pin.of(each).equals(choice.pin()))
                        .findFirst());
        return new Entry(
                team,
                name,
                bot.map(EnteredVersion::version).orElse(null),
                bot.filter(EnteredVersion::isPinned).isPresent(),
                pinnedMap.or(() -> own.stream().findFirst()).orElse(null),
                pinnedMap.isPresent());
    }

    private BotTimeline timelineOf(String team) {
        return new BotTimeline(uploads.ofTeam(team), pins.of(team, Pinned.BOT));
    }

    private static String teamOf(Author author) {
        String team = author.team();
        if (team == null) {
            throw Refusal.forbidden("Only a team has an entry to change. Say which team's you mean.");
        }
        return team;
    }

    private static BadInputException lacks(Author author, String kind, String name) {
        return new BadInputException(
                (author.staff() == null ? "Your" : "That") + " team has no " + kind + " \"" + name + "\".");
    }
}

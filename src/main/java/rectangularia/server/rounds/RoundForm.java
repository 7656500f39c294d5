package rectangularia.server.rounds;

import java.math.BigDecimal;
import java.time.InstantSource;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;
import org.springframework.util.MultiValueMap;
import rectangularia.auction.RuleOption;
import rectangularia.server.bots.BotCatalog;
import rectangularia.server.games.RuleFields;
import rectangularia.server.maps.MapRepository;
import rectangularia.server.web.Names;
import rectangularia.support.BadInputException;
import rectangularia.support.Json;
import rectangularia.tournament.LineUps;

/** Turns the form's fields into a round, and a round into fields. */
@Component
class RoundForm {
    static final List<String> ZONES = ZoneId.getAvailableZoneIds().stream()
            .filter(zone ->
                    zone.matches("UTC|(Africa|America|Antarctica|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*"))
            .sorted()
            .toList();

    private static final Pattern LAST_NUMBER = Pattern.compile("(?<!\\d)\\d{1,3}(?=\\D*$)");

    private final MapRepository maps;
    private final BotCatalog bots;
    private final InstantSource clock;

    RoundForm(MapRepository maps, BotCatalog bots, InstantSource clock) {
        this.maps = maps;
        this.bots = bots;
        this.clock = clock;
    }

    Round read(String id, MultiValueMap<String, String> form) {
        String name = Names.check("round", form.getFirst("name"));
        ZonedDateTime deadline = deadline(text(form, "deadline", ""), zone(text(form, "zone", "")));
        List<String> chosen =
                all(form, "maps").map(map -> maps.forNewGame(map).id()).toList();
        RoundOptions options = new RoundOptions(
                form.containsKey("teamMaps"),
                all(form, "players").map(guest -> bots.pin(guest).name()).toList(),
                Json.read(Json.write(text(form, "lineUps", "together")), LineUps.class),
                whole(form, "tableSize", "The number of players in a game"),
                whole(form, "games", "The number of games"),
                RuleFields.seed(form),
                RuleFields.rules(form),
                Json.read(Json.write(text(form, "hiding", Hiding.NOTHING.name())), Hiding.class));
        return Round.planned(id, name, deadline, chosen, options);
    }

    static MultiValueMap<String, String> fieldsOf(Round round) {
        RoundOptions options = round.options();
        MultiValueMap<String, String> form = RuleFields.fieldsOf(options.rules());
        form.set("name", round.name());
        form.set("deadline", round.deadline().toLocalDateTime().toString());
        form.set("zone", round.deadline().getZone().getId());
        form.put("maps", round.maps());
        form.put("players", options.guests());
        form.set("lineUps", Json.MAPPER.valueToTree(options.lineUps()).asText());
        form.set("games", String.valueOf(options.games()));
        form.set("seed", String.valueOf(options.seed()));
        form.set("hiding", options.hiding().name());
        if (options.lineUps() == LineUps.BALANCED) {
            form.set("tableSize", String.valueOf(options.tableSize()));
        }
        if (options.teamMaps()) {
            form.set("teamMaps", "on");
        }
        return form;
    }

    /** The next in a weekly series: the same time on the wall clock, the next number, and a new seed. */
    MultiValueMap<String, String> copyOf(Round round) {
        ZonedDateTime deadline = round.deadline().plusWeeks(1);
        while (deadline.toInstant().isBefore(clock.instant())) {
            deadline = deadline.plusWeeks(1);
        }
        MultiValueMap<String, String> form = fieldsOf(round);
        form.set(
                "name",
                LAST_NUMBER
                        .matcher(round.name())
                        .replaceFirst(number -> String.valueOf(Integer.parseInt(number.group()) + 1)));
        form.set("deadline", deadline.toLocalDateTime().toString());
        form.remove("seed");
        if (Double.isInfinite(round.options().rules().briskAfter())) {
            // The original had no choice of auction, so its copy gets the one that is proposed.
            form.remove(RuleOption.BRISK_AFTER.key());
        }
        return form;
    }

    private static ZoneId zone(String name) {
        if (!ZoneId.getAvailableZoneIds().contains(name)) {
            throw new BadInputException("Choose the deadline's time zone, such as Europe/London.");
        }
        return ZoneId.of(name);
    }

    /** In the hour that the clocks repeat, it is the later of the two. */
    static ZonedDateTime deadline(String time, ZoneId zone) {
        if (!time.matches("\\d{4}-.*")) {
            throw badTime();
        }
        try {
            LocalDateTime local = LocalDateTime.parse(time).withNano(0);
            if (zone.getRules().getValidOffsets(local).isEmpty()) {
                throw new BadInputException("In " + zone + " the clocks skip that time. Choose another deadline.");
            }
            return local.atZone(zone).withLaterOffsetAtOverlap();
        } catch (DateTimeParseException e) {
            throw badTime();
        }
    }

    private static BadInputException badTime() {
        return new BadInputException("Give the deadline's date and time.");
    }

    private static String text(MultiValueMap<String, String> form, String field, String otherwise) {
        return Objects.requireNonNullElse(form.getFirst(field), otherwise).strip();
    }

    private static Stream<String> all(MultiValueMap<String, String> form, String field) {
        return form.getOrDefault(field, List.of()).stream().distinct();
    }

    private static int whole(MultiValueMap<String, String> form, String field, String label) {
        return Objects.requireNonNullElse(RuleFields.number(form, field, label, BigDecimal::intValueExact), 0);
    }
}

package rectangularia.server.halls;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import rectangularia.auction.Event;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.Company;
import rectangularia.server.web.Refusal;
import rectangularia.support.BadInputException;

/** Who plays which company of a game with people, and the rules for changing that. It stores nothing. */
final class HallRoster {
    static final int MOST_PLAYERS = 200;

    /** Includes those who watch and those who were removed. */
    private static final int MOST_BROWSERS = 1000;

    private final List<Company> companies;

    /** In the order of their numbers. */
    private final List<HallPerson> people;

    HallRoster(List<Company> companies, List<HallPerson> people) {
        this.companies = new ArrayList<>(companies);
        this.people = new ArrayList<>(people);
    }

    List<HallPerson> people() {
        return List.copyOf(people);
    }

    /** A company with people is named after the first of them. */
    List<Company> companies() {
        Set<String> taken = companies.stream()
                .filter(company -> !company.isForPerson())
                .map(Company::label)
                .collect(Collectors.toCollection(HashSet::new));
        List<Company> named = new ArrayList<>(companies);
        for (int company : forPeople()) {
            List<HallPerson> team = teamOf(company);
            String name = team.isEmpty()
                    ? Company.nameOf(Company.PERSON) + " " + (company + 1)
                    : team.get(0).name() + (team.size() > 1 ? " & co" : "");
            named.set(company, companies.get(company).givenTo(Company.PERSON, claim(name, taken)));
        }
        return named;
    }

    /** The name, with a number after it if a company has it already. */
    String unusedName(String name) {
        Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        companies.forEach(company -> taken.add(company.label()));
        return claim(name, taken);
    }

    private static String claim(String name, Set<String> taken) {
        String label = name;
        for (int number = 2; !taken.add(label); number++) {
            label = name + " " + number;
        }
        return label;
    }

    List<Integer> forPeople() {
        return IntStream.range(0, companies.size())
                .filter(company -> companies.get(company).isForPerson())
                .boxed()
                .toList();
    }

    List<HallPerson> teamOf(int company) {
        return people.stream().filter(person -> person.playsFor(company)).toList();
    }

    int players() {
        return (int) people.stream().filter(HallPerson::plays).count();
    }

    /** A company may have up to {@link #MOST_PLAYERS} divided by the number of companies for people, rounded up. */
    boolean hasRoomIn(int company) {
        List<Integer> open = forPeople();
        return open.contains(company)
                && teamOf(company).size() * open.size() < MOST_PLAYERS
                && players() < MOST_PLAYERS;
    }

    /** @param picked null for the company with the fewest people */
    void join(String browser, String typedName, @Nullable Integer picked) {
        Optional<HallPerson> known = find(browser);
        if (known.filter(HallPerson::removed).isPresent()) {
            throw Refusal.forbidden("The host removed you from this game. You can watch, or ask to be let back in.");
        }
        String name = PlayerName.check(typedName);
        Stream<String> others = people.stream()
                .filter(person -> (person.plays() || person.removed())
                        && !person.browser().equals(browser))
                .map(HallPerson::name);
        if (Stream.concat(others, companies.stream().map(Company::label)).anyMatch(name::equalsIgnoreCase)) {
            throw Refusal.conflict("Somebody in this game is already called " + name + ". Choose another name.");
        }
        if (players() >= MOST_PLAYERS) {
            throw Refusal.conflict("This game has its " + MOST_PLAYERS + " players. You can still watch.");
        }
        int company = picked == null ? emptiest() : withRoom(picked);
        put(new HallPerson(
                known.map(HallPerson::number).orElseGet(this::nextNumber), browser, name, company, false, false));
    }

    void move(HallPerson player, int company) {
        if (!player.playsFor(company)) {
            put(player.unseated(false));
            put(player.seatedIn(withRoom(company)));
        }
    }

    /** Someone who plays keeps their seat. */
    void watch(String browser) {
        HallPerson person = find(browser).orElseGet(() -> new HallPerson(nextNumber(), browser, "", null, true, false));
        if (!person.plays()) {
            put(new HallPerson(person.number(), browser, person.name(), null, true, person.removed()));
        }
    }

    void remove(int number) {
        HallPerson person = numbered(number);
        if (person.plays()) {
            put(person.unseated(true));
        }
    }

    void allowBack(int number) {
        HallPerson person = numbered(number);
        if (person.removed()) {
            put(person.unseated(false));
        }
    }

    void handOver(int company, BotVersion bot) {
        requireForPeople(company);
        companies.set(company, companies.get(company).givenTo(bot, unusedName(bot.name())));
        teamOf(company).forEach(person -> put(person.unseated(false)));
    }

    /** Adds or drops companies for people, and moves as few players as possible. */
    void resize(int count) {
        Event.Start.checkCompanyCount(count);
        int bots = companies.size() - forPeople().size();
        if (count <= bots) {
            throw new BadInputException("Bots play " + bots + " companies, and people need at least one more.");
        }
        while (companies.size() > count) {
            drop(forPeople().stream()
                    .min(bySize().thenComparing(Comparator.reverseOrder()))
                    .orElseThrow());
        }
        int before = companies.size();
        while (companies.size() < count) {
            int colour = IntStream.iterate(0, next -> next + 1)
                    .filter(free -> companies.stream().noneMatch(company -> company.colour() == free))
                    .findFirst()
                    .orElseThrow();
            companies.add(new Company(Company.PERSON.name(), Company.PERSON.version(), "", colour));
        }
        fill(IntStream.range(before, count).boxed().toList());
    }

    /** Fills the added companies with the players who joined the fullest companies last. */
    private void fill(List<Integer> added) {
        while (!added.isEmpty()) {
            int target = added.stream().min(bySize()).orElseThrow();
            List<HallPerson> fullest = teamOf(forPeople().stream().max(bySize()).orElseThrow());
            if (fullest.size() <= teamOf(target).size() + 1) {
                return;
            }
            put(fullest.get(fullest.size() - 1).seatedIn(target));
        }
    }

    void dropEmptyCompanies() {
        for (int company = companies.size() - 1; company >= 0; company--) {
            if (companies.get(company).isForPerson() && teamOf(company).isEmpty()) {
                drop(company);
            }
        }
    }

    private void drop(int company) {
        List<HallPerson> displaced = teamOf(company);
        displaced.forEach(person -> put(person.unseated(false)));
        companies.remove(company);
        people.replaceAll(person -> {
            Integer own = person.company();
            return own != null && own > company ? person.seatedIn(own - 1) : person;
        });
        displaced.forEach(person -> put(person.seatedIn(emptiest())));
    }

    void requireForPeople(int company) {
        if (!forPeople().contains(company)) {
            throw new BadInputException("Company " + company + " is not for people.");
        }
    }

    private int withRoom(int company) {
        requireForPeople(company);
        if (!hasRoomIn(company)) {
            throw Refusal.conflict("That company is full. Pick another.");
        }
        return company;
    }

    private int emptiest() {
        return forPeople().stream()
                .min(bySize())
                .orElseThrow(() -> Refusal.conflict("Bots play every company of this game. You can still watch."));
    }

    private Comparator<Integer> bySize() {
        return Comparator.comparingInt(company -> teamOf(company).size());
    }

    private Optional<HallPerson> find(String browser) {
        return people.stream()
                .filter(person -> person.browser().equals(browser))
                .findFirst();
    }

    HallPerson numbered(int number) {
        return people.stream()
                .filter(person -> person.number() == number)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("person", String.valueOf(number)));
    }

    private int nextNumber() {
        if (people.size() >= MOST_BROWSERS) {
            throw Refusal.conflict(
                    "This game's code has been used by " + MOST_BROWSERS + " browsers, which is the limit.");
        }
        return people.isEmpty() ? 0 : people.get(people.size() - 1).number() + 1;
    }

    private void put(HallPerson changed) {
        people.removeIf(person -> person.number() == changed.number());
        people.add(changed);
        people.sort(Comparator.comparingInt(HallPerson::number));
    }
}

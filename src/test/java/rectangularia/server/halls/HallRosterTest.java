package rectangularia.server.halls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import rectangularia.server.bots.BotVersion;
import rectangularia.server.games.Company;

class HallRosterTest {
    private static final BotVersion BOT = new BotVersion("frugal", "built-in");

    @ParameterizedTest
    @ValueSource(ints = {2, 7, 16})
    void twoHundredPeopleSpreadEvenlyAndTheNextCanOnlyWatch(int companies) {
        HallRoster roster = joined(companies, 200);

        assertThat(sizes(roster)).allSatisfy(size -> assertThat(size).isBetween(200 / companies, 200 / companies + 1));
        assertThatThrownBy(() -> roster.join("late", "Late", null)).hasMessageContaining("200 players");
        roster.watch("late");
        assertThat(roster.people()).hasSize(201);
        assertThat(roster.players()).isEqualTo(200);
    }

    @Test
    void aCompanyTakesNoMoreThanItsShare() {
        HallRoster roster = joined(16, 0);
        IntStream.range(0, 13).forEach(person -> roster.join("b" + person, "P" + person, 5));

        assertThatThrownBy(() -> roster.join("late", "Late", 5)).hasMessageContaining("full");
        assertThatThrownBy(() -> roster.join("late", "Late", 16)).hasMessageContaining("not for people");
    }

    @Test
    void changingTheNumberOfCompaniesLosesNobodyAndLeavesNoneEmpty() {
        HallRoster roster = joined(3, 12);
        roster.handOver(1, BOT);

        roster.resize(5);
        assertThat(sizes(roster)).containsExactly(2, 2, 2, 2);
        assertThat(roster.companies()).extracting(Company::colour).doesNotHaveDuplicates();

        roster.resize(3);
        assertThat(sizes(roster)).containsExactly(4, 4);
        assertThat(roster.companies()).extracting(Company::label).containsExactly("P0 & co", "frugal", "P2 & co");
        roster.resize(2);
        assertThat(sizes(roster)).containsExactly(8);
    }

    @Test
    void droppingEmptyCompaniesKeepsTeamsTogether() {
        HallRoster roster = joined(5, 0);
        roster.join("a", "Ada", 1);
        roster.join("b", "Bo", 4);
        roster.join("c", "Cy", 4);

        roster.dropEmptyCompanies();

        assertThat(roster.people()).extracting(HallPerson::company).containsExactly(0, 1, 1);
        assertThat(roster.companies()).extracting(Company::colour).containsExactly(1, 4);
    }

    @Test
    void aCompanyIsNamedAfterItsFirstPlayerAndNoTwoAlike() {
        HallRoster roster = joined(2, 0);
        roster.join("a", "Ada & co", 0);
        roster.join("b", "Ada", 1);
        roster.join("c", "Cy", 1);
        assertThat(roster.companies()).extracting(Company::label).containsExactly("Ada & co", "Ada & co 2");

        roster.remove(1);
        assertThat(roster.companies()).extracting(Company::label).containsExactly("Ada & co", "Cy");
    }

    @Test
    void aRemovedDeviceIsBannedBrieflyAndOnlyWhereAddressesTellPeopleApart() {
        AtomicLong now = new AtomicLong();
        DeviceBans bans = new DeviceBans(now::get);
        DeviceBans.Device first = new DeviceBans.Device("192.0.2.1", "phone");
        DeviceBans.Device alone = new DeviceBans.Device("192.0.2.2", "phone");
        bans.joined("a", first);
        bans.ban("a");
        assertThat(bans.isBanned(first)).as("the class may all be behind it").isFalse();

        bans.joined("b", first);
        bans.joined("c", alone);
        bans.joined("d", new DeviceBans.Device("192.0.2.3", "phone"));
        bans.ban("b");
        bans.ban("c");
        assertThat(bans.isBanned(first)).as("two have joined from it").isFalse();
        assertThat(bans.isBanned(alone)).isTrue();

        bans.lift("c");
        assertThat(bans.isBanned(alone)).isFalse();
        bans.ban("c");
        now.addAndGet(DeviceBans.LENGTH.toMillis());
        assertThat(bans.isBanned(alone)).isFalse();
    }

    private static HallRoster joined(int companies, int people) {
        HallRoster roster = new HallRoster(Company.of(Collections.nCopies(companies, Company.PERSON)), List.of());
        IntStream.range(0, people).forEach(person -> roster.join("b" + person, "P" + person, null));
        return roster;
    }

    private static List<Integer> sizes(HallRoster roster) {
        return roster.forPeople().stream()
                .map(company -> roster.teamOf(company).size())
                .toList();
    }
}

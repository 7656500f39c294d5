package rectangularia.server.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.jdbc.core.JdbcTemplate;
import rectangularia.testing.Client;
import rectangularia.testing.Course;
import rectangularia.testing.TestServer;

class TeamPagesTest {
    private static final String LIST = "Navn,E-post,Lag\n\"Ash, Ann\",a@x,Red\nBo Bay,b@x,Red\n<i>Cy</i>,c@x,Blue";

    private static Course course;
    private static Client instructor;

    @BeforeAll
    static void open() {
        course = Course.open(TestServer.scratchFolder(), "--rectangularia.game-threads=0");
        instructor = course.instructor();
    }

    @AfterAll
    static void close() {
        course.close();
    }

    @BeforeEach
    void emptyTheClass() {
        course.server().bean(JdbcTemplate.class).update("DELETE FROM students");
        teams().forEach(team ->
                instructor.send("DELETE", "/api/teams/" + team.id()).expect(204));
    }

    @Test
    void noTeamExistsUntilWhatWasShownIsAgreed() {
        String shown = instructor
                .submit("/teams/preview", Map.of("name", LIST))
                .expect(200)
                .text();
        assertThat(shown).contains("Ash, Ann · Bo Bay", "&lt;i&gt;Cy").doesNotContain("<i>");
        instructor.submit("/teams", Map.of("name", LIST)).expect(409);
        instructor
                .submit("/teams", Map.of("name", LIST, "column", "1", "seen", seenIn(shown)))
                .expect(409);
        assertThat(teams()).isEmpty();

        instructor.submit("/teams", Map.of("name", LIST, "seen", seenIn(shown))).expect(303);

        assertThat(teams()).extracting(Team::name).containsExactly("Blue", "Red");
        assertThat(students().headings()).containsExactly("Navn", "E-post");
        assertThat(in("Red"))
                .extracting(Student::cells)
                .containsExactly(List.of("Ash, Ann", "a@x"), List.of("Bo Bay", "b@x"));
    }

    @Test
    void aListThatCannotBeReadComesBackAsItWasTyped() {
        assertThat(instructor
                        .submit("/teams/preview", Map.of("name", "\"Red\nBlue"))
                        .expect(400)
                        .text())
                .contains("never closed", "Red\nBlue</textarea>");
    }

    @Test
    void aNewerListMovesAStudentOnlyWhenToldTo() {
        agree(LIST, Map.of()).expect(303);
        instructor
                .submit("/teams/" + idOf("Red") + "/name", Map.of("name", "Ruby"))
                .expect(303);
        String newer = LIST.replace("b@x,Red", "b@x,Blue") + "\nDi Day,d@x,Red";

        assertThat(agree(newer, Map.of()).expect(409).text()).contains("Bo Bay: from Ruby to Blue", "exists as Ruby");
        assertThat(in("Ruby")).extracting(Student::name).containsExactly("Ash, Ann", "Bo Bay");
        agree(newer, Map.of("move", "false")).expect(303);
        assertThat(in("Ruby")).extracting(Student::name).containsExactly("Ash, Ann", "Bo Bay", "Di Day");
        agree(newer, Map.of("move", "true")).expect(303);

        assertThat(in("Ruby")).extracting(Student::name).containsExactly("Ash, Ann", "Di Day");
        assertThat(in("Blue")).extracting(Student::name).containsExactly("Bo Bay", "<i>Cy</i>");
        assertThat(teams()).hasSize(2);
    }

    @Test
    void aStudentIsAddedOnceMovedAndRemoved() {
        agree(LIST, Map.of()).expect(303);
        String add = "/teams/" + idOf("Blue") + "/students";

        assertThat(instructor.submit(add, student("Bo", "B@x")).expect(409).text())
                .contains("Bo Bay is in &quot;Red&quot; already", "value=\"B@x\"");
        instructor.submit(add, student(" ", "")).expect(400);
        instructor.submit(add, student("Day, Di", "")).expect(303);
        Student added = in("Blue").get(1);
        assertThat(added.cells()).containsExactly("Day, Di", "");

        String path = "/students/" + added.id();
        instructor.submit(path + "/move", Map.of("team", "instructor")).expect(404);
        instructor.submit(path + "/move", Map.of("team", idOf("Red"))).expect(303);
        assertThat(in("Red")).contains(added);
        assertThat(in("Blue")).doesNotContain(added);
        instructor.send("POST", path + "/delete").expect(303);
        assertThat(in("Red")).hasSize(2).doesNotContain(added);
    }

    @Test
    void aRemovedTeamsStudentsCanLeaveItButNoneCanJoin() {
        agree(LIST, Map.of()).expect(303);
        instructor.get("/teams").expect(200);
        String red = idOf("Red");
        String move = "/students/" + in("Red").get(1).id() + "/move";
        instructor.send("POST", "/teams/" + red + "/delete").expect(303);

        assertThat(instructor.get("/teams").text()).contains("/teams/" + red, "Removed");
        assertThat(instructor.get("/teams/" + red).text()).contains(move);
        instructor.submit(move, Map.of("team", idOf("Blue"))).expect(303);
        instructor.submit(move, Map.of("team", red)).expect(404);
        assertThat(students().byTeam().get(red)).hasSize(1);
    }

    @Test
    void aTeamDoesNotSeeEvenItsOwnStudents() {
        Client team = course.newTeam("Red");
        agree(LIST, Map.of()).expect(303);

        team.get("/teams/" + idOf("Red")).expect(403);
        for (String page : List.of("/", "/account", "/entries")) {
            assertThat(team.get(page).expect(200).text()).doesNotContain("Bo Bay", "b@x");
        }
    }

    @Test
    void aNewTeamGetsTheLeastUsedColour() {
        agree(IntStream.range(0, 17).mapToObj(team -> "T" + team).collect(Collectors.joining("\n")), Map.of())
                .expect(303);
        assertThat(teams())
                .extracting(Team::colour)
                .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0);
        instructor.send("DELETE", "/api/teams/" + idOf("T5")).expect(204);

        course.createTeam("U1");
        course.createTeam("U2");

        assertThat(teams()).extracting(Team::colour).endsWith(15, 0, 5, 1);
    }

    private static Client.Answer agree(String list, Map<String, String> choices) {
        Map<String, String> fields = new HashMap<>(choices);
        fields.put("name", list);
        fields.put("seen", seenIn(instructor.submit("/teams/preview", fields).text()));
        return instructor.submit("/teams", fields);
    }

    private static String seenIn(String preview) {
        return preview.replaceFirst("(?s).*name=\"seen\" value=\"(\\w+)\".*", "$1");
    }

    private static Map<String, String> student(String name, String address) {
        return Map.of("headings[0]", "Navn", "headings[1]", "E-post", "cells[0]", name, "cells[1]", address);
    }

    private static List<Team> teams() {
        return course.server().bean(TeamNames.class).present();
    }

    private static Students students() {
        return course.server().bean(Students.class);
    }

    private static String idOf(String team) {
        return course.server()
                .bean(AccountRepository.class)
                .byName(team)
                .orElseThrow()
                .id();
    }

    private static List<Student> in(String team) {
        return students().byTeam().getOrDefault(idOf(team), List.of());
    }
}

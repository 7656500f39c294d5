package rectangularia.people;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The people who play one company, by their numbers, and the one order that they share in the open auction. */
final class SharedCompany {
    private final Map<Integer, Person> people = new HashMap<>();
    private @Nullable Order order;
    private @Nullable Integer setBy;
    private boolean canBid = true;
    private boolean agreedToEnd;

    /** Sets the members. The order is withdrawn if the person who set it has left. */
    void seat(Set<Integer> numbers, long now) {
        people.keySet().retainAll(numbers);
        numbers.forEach(number -> people.computeIfAbsent(number, added -> new Person(now)));
        if (order != null && !numbers.contains(setBy)) {
            order = null;
        }
    }

    void see(Set<Integer> connected, long now) {
        people.forEach((number, person) -> person.see(connected.contains(number), now));
    }

    void nextAuction(boolean hasLegalBid) {
        order = null;
        setBy = null;
        agreedToEnd = false;
        canBid = hasLegalBid;
        people.values().forEach(person -> person.nextAuction(hasLegalBid));
    }

    /** Sets the order. Teammates who were done agreed to another order, so they count as thinking again. */
    void order(int person, @Nullable Order wanted) {
        order = wanted;
        setBy = person;
        people.values().forEach(Person::reconsider);
        sayDone(person, false);
    }

    void sayDone(int person, boolean done) {
        Objects.requireNonNull(people.get(person)).sayDone(done);
        agreedToEnd &= done;
    }

    void agreeToEnd() {
        agreedToEnd = true;
    }

    @Nullable
    Order order() {
        return order;
    }

    boolean canBid() {
        return canBid;
    }

    boolean hasAgreedToEnd() {
        return agreedToEnd;
    }

    boolean isConnected() {
        return people.values().stream().anyMatch(Person::isConnected);
    }

    /** The company is done if most of those present are, so that one hasty or idle person cannot decide for all. */
    Attention attention(long now) {
        int thinking = count(Attention.THINKING, now);
        if (!canBid || count(Attention.DONE, now) > thinking) {
            return Attention.DONE;
        }
        return thinking > 0 ? Attention.THINKING : Attention.AWAY;
    }

    void addViews(Map<Integer, SeatView> views, long now) {
        int done = count(Attention.DONE, now);
        people.forEach((number, person) -> {
            Attention own = person.attention(now);
            views.put(number, new SeatView(order, setBy, own, own == Attention.DONE ? done - 1 : done, agreedToEnd));
        });
    }

    private int count(Attention wanted, long now) {
        return (int) people.values().stream()
                .filter(person -> person.attention(now) == wanted)
                .count();
    }
}

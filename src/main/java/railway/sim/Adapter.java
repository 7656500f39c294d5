package railway.sim;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import railway.sim.utils.Bid;
import railway.sim.utils.BidInfo;
import railway.sim.utils.Coordinates;
import rectangularia.auction.Bot;
import rectangularia.auction.Event;
import rectangularia.auction.FoulException;
import rectangularia.auction.GameView;
import rectangularia.auction.Labels;
import rectangularia.auction.Lot;
import rectangularia.auction.Move;
import rectangularia.auction.Prices;
import rectangularia.network.Town;

/** Plays a 2018 bot as a {@link Bot}. */
final class Adapter implements Bot {
    private final Player player;
    private final List<String> names = new ArrayList<>();
    private final List<BidInfo> links = new ArrayList<>();
    private BidHistory bids = new BidHistory();
    private @Nullable Numbering numbering;
    private @Nullable Bid lastAward;
    private int me;

    Adapter(Player player) {
        this.player = player;
    }

    @Override
    public void getReady(GameView game) {
        Numbering ids = new Numbering(game.map());
        numbering = ids;
        me = game.me();
        Simulator.use(ids);
        nameCompanies(game.start().companies());
        for (int id = 0; id < ids.links(); id++) {
            BidInfo link = new BidInfo();
            link.id = id;
            link.town1 = ids.townName(ids.lowerTown(id));
            link.town2 = ids.townName(ids.higherTown(id));
            link.amount = (double) game.minimumBid(Lot.of(ids.link(id)));
            links.add(link);
        }
        List<Coordinates> places = new ArrayList<>();
        List<String> towns = new ArrayList<>();
        for (Town town : game.map().towns()) {
            places.add(new Coordinates(town.x(), town.y()));
            towns.add(ids.townName(towns.size()));
        }
        double budget = (double) game.budgetLeft();
        player.init(names.get(me), budget, places, ids.infrastructure(), ids.transit(), towns, copyOfLinks());
    }

    /**
     * In 2018 a bot's name was its package's, and some bots hard-code it. So the bot gets that name, and any rival with
     * the same one is renamed.
     */
    private void nameCompanies(List<String> companies) {
        names.addAll(Labels.of(companies));
        String place = player.getClass().getPackageName();
        String own = place.startsWith("railway.") ? place.substring("railway.".length()) : names.get(me);
        String spare = own + " (another)";
        names.replaceAll(name -> name.equals(own) ? spare : name);
        names.set(me, own);
        names.replaceAll(String::intern);
    }

    @Override
    public Move turn(GameView game) {
        Bid bid = player.getBid(bids.newestFirst(), copyOfLinks(), lastAward == null ? null : new Bid(lastAward));
        if (bid == null) {
            return Move.pass();
        }
        if (!Double.isFinite(bid.amount)) {
            throw illegal("the amount is " + bid.amount);
        }
        if (bid.id1 == bid.id2 && bid.id2 != -1) {
            throw illegal("id1 and id2 are the same link, " + bid.id1 + "; for one link, id2 stays -1");
        }
        Lot lot = bid.id2 == -1 ? Lot.of(link("id1", bid.id1)) : Lot.of(link("id1", bid.id1), link("id2", bid.id2));
        return Move.bid(lot, Prices.roundUp(bid.amount));
    }

    private int link(String field, int id) {
        if (id < 0 || id >= links.size()) {
            throw illegal(field + " is " + id + ", but link ids run from 0 to " + (links.size() - 1));
        }
        return numbering().link(id);
    }

    private static FoulException illegal(String detail) {
        return new FoulException(Event.Foul.Reason.ILLEGAL_BID, Event.Foul.Out.AUCTION, detail);
    }

    @Override
    public void observe(Event event) {
        if (event instanceof Event.Bid bid) {
            bids.add(toBid(bid.company(), bid.lot(), bid.amount()));
        } else if (event instanceof Event.Award award) {
            Bid won = toBid(award.company(), award.lot(), award.amount());
            for (int link : award.lot().links()) {
                BidInfo sold = links.get(numbering().id(link));
                sold.owner = won.bidder;
                sold.amount = won.amount / award.lot().links().length;
            }
            lastAward = won;
            bids = new BidHistory();
            tell(award.company() == me ? new Bid(won) : null);
        }
    }

    /**
     * Exceptions are only logged: a bot that throws on a rival's award would otherwise be out of nearly every auction.
     */
    private void tell(@Nullable Bid award) {
        try {
            player.updateBudget(award);
        } catch (Throwable e) {
            Log.record("updateBudget threw, and the game goes on:");
            e.printStackTrace(System.err);
        }
    }

    private Bid toBid(int company, Lot lot, long amount) {
        Bid bid = new Bid();
        int first = numbering().id(lot.first());
        int last = numbering().id(lot.last());
        bid.id1 = Math.min(first, last);
        bid.id2 = lot.isPair() ? Math.max(first, last) : -1;
        bid.amount = (double) amount;
        bid.bidder = names.get(company);
        return bid;
    }

    private List<BidInfo> copyOfLinks() {
        List<BidInfo> copies = new ArrayList<>(links.size());
        for (BidInfo link : links) {
            BidInfo copy = new BidInfo();
            copy.id = link.id;
            copy.town1 = link.town1;
            copy.town2 = link.town2;
            copy.owner = link.owner;
            copy.amount = link.amount;
            copies.add(copy);
        }
        return copies;
    }

    private Numbering numbering() {
        return Objects.requireNonNull(numbering);
    }
}

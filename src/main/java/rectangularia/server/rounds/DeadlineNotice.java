package rectangularia.server.rounds;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.PagePart;

/** The next deadline, above the entries. */
@Component
class DeadlineNotice implements PagePart {
    private final RoundNotices notices;

    DeadlineNotice(RoundNotices notices) {
        this.notices = notices;
    }

    @Override
    public Set<String> pages() {
        return Set.of("entries/all", "entries/own");
    }

    @Override
    public void addTo(Map<String, Object> model) {
        Optional.ofNullable(notices.next(Caller.ofThisThread())).ifPresent(due -> model.put("due", due));
    }
}

package rectangularia.server.notes;

import java.util.Map;
import java.util.Set;
import org.springframework.stereotype.Component;
import rectangularia.server.accounts.Caller;
import rectangularia.server.web.PagePart;

/** Tells a team's account page whether the team shares its notes and logs. */
@Component
class SharingChoice implements PagePart {
    private final NotePolicy policy;

    SharingChoice(NotePolicy policy) {
        this.policy = policy;
    }

    @Override
    public Set<String> pages() {
        return Set.of("accounts/account");
    }

    @Override
    public void addTo(Map<String, Object> model) {
        model.put("shared", policy.isSharedBy(Caller.ofThisThread().team()));
    }
}

package rankone.app.view.controls;

import java.net.URI;
import javafx.event.Event;
import javafx.event.EventType;

/** Says that the user has clicked on a link in a lesson's text. It rises to the scene. */
public final class LinkEvent extends Event {
    public static final EventType<LinkEvent> CLICKED = new EventType<>(Event.ANY, "LINK_CLICKED");

    private static final long serialVersionUID = 1;

    private final URI address;

    LinkEvent(URI address) {
        super(CLICKED);
        this.address = address;
    }

    public URI address() {
        return address;
    }
}

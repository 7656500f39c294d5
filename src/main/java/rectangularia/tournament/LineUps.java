package rectangularia.tournament;

import com.fasterxml.jackson.annotation.JsonProperty;

/** Who plays whom in a tournament. */
public enum LineUps {
    /** Everyone in every game. */
    @JsonProperty("together")
    TOGETHER,

    /** One line-up for each player, which leaves that player out. */
    @JsonProperty("leave-one-out")
    LEAVE_ONE_OUT,

    /** Everyone together, and then each left out in turn, as the 2018 course did. */
    @JsonProperty("together-and-leave-one-out")
    TOGETHER_AND_LEAVE_ONE_OUT,

    /** Line-ups of one size, in which everyone plays equally often and meets everyone else. */
    @JsonProperty("tables")
    BALANCED
}

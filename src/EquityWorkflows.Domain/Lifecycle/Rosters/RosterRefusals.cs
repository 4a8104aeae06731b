namespace EquityWorkflows.Domain;

internal static class RosterRefusals
{
    public static Problem NotListed => new("not-on-roster", new("不在待授予名单中。", "This person is not on the roster to be granted."));

    public static Problem MoreThanListed(long listed, CountUnit unit) =>
        new(
            "invalid-quantity",
            new(
                $"此人名下有 {Show.Count(listed)} {unit.One.Zh}。放弃数不得超过此数，重新分配的合计不得超过放弃数。",
                $"The person is listed for {Show.Count(listed)} shares. No more can be waived, and no more can be reallocated than is waived."
            )
        );

    public static Problem NoReserve => new("no-reserve", new("没有可调入的预留部分。", "There is no reserve to move shares to."));

    public static Problem ReserveAbove20Percent(long reserve, long total, CountUnit unit) =>
        new(
            "reserve-above-20-percent",
            new(
                $"调整后预留 {Show.Count(reserve)} {unit.One.Zh}，超过计划总量 {Show.Count(total)} {unit.One.Zh}的 20%。",
                $"The reserve would be {Show.Count(reserve)} shares, above 20% of the plan's {Show.Count(total)}."
            )
        );

    public static Problem ExceedsPart(long listed, long available, CountUnit unit) =>
        new(
            "roster-exceeds-part",
            new(
                $"名单合计 {Show.Count(listed)} {unit.One.Zh}，超过可授予的 {Show.Count(available)} {unit.One.Zh}。",
                $"The roster totals {Show.Count(listed)} shares, but only {Show.Count(available)} can be granted."
            )
        );

    public static Problem AlreadyGranted =>
        new("already-granted", new("该部分已授予，名单不能再更换。", "This part is granted; its roster cannot be replaced."));

    public static Problem ReserveLapsed =>
        new(
            "roster-exceeds-part",
            new(
                "预留权益已失效。如已在期限内授予，请通过“录入计划的历史”按各自日期补录名单和授予。",
                "The reserve has lapsed. If it was granted in time, enter its roster and grant as a history, each with its day."
            )
        );

    public static Problem EmptyRoster => new("empty-roster", new("名单为空。", "The roster is empty."));

    public static Problem NotOnRoster => new("not-on-roster", new("不在本名单中。", "This is not on the roster."));

    public static Problem NoShares => new("invalid-roster-line", new("获授数量须大于 0。", "The shares must be above 0."));

    public static Problem InvalidEmail(string email) => new("invalid-roster-line", CommonRefusals.InvalidEmail(email).Message);

    public static Problem UnitNeeded =>
        new("invalid-roster-line", new("本计划考核所属单位，请填写。", "This plan assesses units, so the person's unit is needed."));

    public static Problem IdTaken(string name) =>
        new(
            "invalid-roster-line",
            new($"该工号已属于 {name}。如系更名，请先修改其信息。", $"This id belongs to {name}. For a change of name, update the person first.")
        );
}

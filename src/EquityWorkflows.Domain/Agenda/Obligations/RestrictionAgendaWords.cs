namespace EquityWorkflows.Domain;

internal static class RestrictionAgendaWords
{
    public static Text NoSale => new("：此日之前（含）不得转让", ": no sale through this day");

    public static Text OfficersQuarter => new("董事、高管每年转让不得超过所持股份的 25%", "Officers may sell at most 25% of their shares this year");

    public static Text OfficerLeft => new("离任董事、高管半年内不得转让股份", "An officer who left may sell nothing for 6 months");

    public static Text NoNewPlan => new("此日之前（含）不得审议新的激励计划", "No new plan may be taken up through this day");

    public static Text RunsFromDisclosure =>
        new("自公告之日起算；登记披露日后，此日期随之顺延。", "It runs from the disclosure, and moves once that is recorded.");
}

namespace EquityWorkflows.Domain;

internal static class PeopleRefusals
{
    public static Problem PersonInDoubt(Text who) =>
        new(
            "person-in-doubt",
            new(
                $"可能是已登记的 {who.Zh}。是同一人的，请在“与已有记录为同一人”（same）中写明；不是的，请给出其工号，并在“另有其人”（different）中写明。",
                $"This may be {who.En}, already on record. If so, say it under \"People already on record\" (same). If not, give this person an id and list it under \"Namesakes\" (different)."
            )
        );

    public static Problem SamePerson => new("same-person", new("请选择两条不同的记录。", "Choose two different records."));

    public static Problem NotAnOfficer(Text who) =>
        new("not-an-officer", new($"{who.Zh} 不是董事或高级管理人员。", $"{who.En} is not a director or senior manager."));
}

namespace EquityWorkflows.Files.Tests;

/// <summary>A changed choice in the editor drops no term in silence.</summary>
public class ChangedChoiceTests
{
    [Fact]
    public void Another_instrument_takes_the_locks() =>
        Assert.Contains(new("instruments.option.officers-keep", "20%"), Changed("grants", "grants.1.instrument", "option").Answers());

    [Fact]
    public void A_renamed_gate_is_still_the_schedules() =>
        Assert.Equal(
            Domain.Json.Write(Sheets.Plan("beichen-2020").Grants),
            Domain.Json.Write(PlanFile.Read(Changed("gates", "gates.2._key", "vest").Write().File).Grants)
        );

    [Theory]
    [InlineData("ratings", "ratings.person._by", "bands", "ratings.person.bands")]
    [InlineData("gates", "gates.2.all-of.1._kind", "milestone", "gates.2.all-of.1.milestone")]
    public void Another_kind_that_is_left_blank_is_asked_for(string chapter, string pick, string kind, string asked) =>
        Assert.StartsWith(asked, Changed(chapter, pick, kind).Write().Problems[0].Field, StringComparison.Ordinal);

    [Fact]
    public void Two_titles_on_one_line_are_asked_about() =>
        Assert.StartsWith(
            "ratings.by-job.1.positions",
            Assert.Single(Changed("ratings", "ratings.by-job.1.positions", "董事、副总经理").Write().Problems).Field,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_trial_takes_the_boards_peers()
    {
        PeerChange change = new(2021, false, ["戊锻压"], ["己精密"], "退市", new(new(2022, 4, 1), "董事会"));
        var trial = PlanDraft.From(Plans.Example("beichen-2020")).Layout("gates", Language.Zh, [], [change])[0].Children[1].Trial;

        var labels = string.Concat(trial.Inputs.Select(input => input.Label));
        Assert.Equal((false, true), (labels.Contains("戊锻压"), labels.Contains("己精密")));
    }

    private static PlanDraft Changed(string chapter, string input, string value)
    {
        var draft = PlanDraft.From(Plans.Example("beichen-2020"));
        draft.Take(chapter, Language.Zh, name => name == input ? [value] : null);
        return draft;
    }
}

using System.Text.Json.Nodes;

namespace EquityWorkflows.Files.Tests;

/// <summary>The reader, the editor and the words agree on every key.</summary>
public class PlanDescriptionTests
{
    private static readonly string EveryTerm = File.ReadAllText(Repository.File("tests", "EquityWorkflows.Files.Tests", "Samples", "Plans", "every-term.yaml"));

    /// <summary>Terms that cannot change alone in <see cref="EveryTerm"/>, since others there rest on them.</summary>
    private static readonly string Unbound = Plans.With(
        """
        blackouts: {regime: 2022}
        grants:
          first:
            instrument: option
            shares: 300万
            price: 7.68
            schedules: [{class: A, tranches: {share: 100%, opens: 12, year: 2026}}, {class: B, tranches: {share: 100%, opens: 12, year: 2027}}]
            valuation: {close: 15, volatility: 20%, rate: 1.5%, lock: {officers-only: true, years: 4, volatility: 25%, rate: 2.75%}}
        reserve:
          shares: 1万
          schedules: [{granted-by: 2026-06-15, tranches: {share: 100%, opens: 12, year: 2026}}, {tranches: {share: 100%, opens: 12, year: 2027}}]
        gates:
          company:
            all-of:
              - {milestone: 获批}
              - {metric: net-profit, add-back-expense: true, below: 4亿}
              - {higher-of: [{metric: net-profit, add-back-expense: true, attainment-of: 1亿}, {metric: EOE, attainment-of: 2}], at-least: 100%}
              - {sum-of: [{weight: 100%, metric: 毛利率, in-percent: true}], peers: [甲, 乙, 丙], at-least: peer-average}
        ratings: {person: {bands: {at-least: 60, ratio: 80%}}}
        """
    );

    private static readonly string[] Files = [EveryTerm, .. Plans.Names.Select(Plans.Example), .. Plans.Documented()];

    public static TheoryData<int> Each => [.. Enumerable.Range(0, Files.Length)];

    [Fact]
    public void The_samples_give_every_key_that_the_reader_takes()
    {
        var given = Files.SelectMany(Given).Select(spot => (spot.Parent.Section.Name, spot.Term.Key));

        Assert.Empty(
            PlanDescription.Sections.Keys.SelectMany(PlanDescription.KeysOf, (section, key) => (section, key)).Except(given).Except([("plan", "version")])
        );
    }

    [Theory, MemberData(nameof(Each))]
    public void The_editor_has_an_input_for_each_key_and_clause(int file)
    {
        var inputs = Inputs(PlanDraft.From(Files[file]), Language.Zh).ToLookup(input => input.Name);

        Assert.All(FileAnswers.In(Files[file]).Flat().Where(answer => answer.Value.Length > 0), answer => Assert.NotEmpty(inputs[answer.Key]));
    }

    [Theory, MemberData(nameof(Each))]
    public void Typing_what_the_editor_shows_into_a_blank_one_gives_the_same_plan(int file)
    {
        foreach (var language in Enum.GetValues<Language>())
        {
            var (source, blank) = (PlanDraft.From(Files[file]), PlanDraft.Of([]));
            var shown = Inputs(source, language).ToLookup(input => input.Name, input => input.Value);
            var rows = FileAnswers.In(Files[file]).Flat().Select(answer => answer.Key).ToList();

            // Each pass unfolds one more level.
            foreach (var chapter in Enumerable.Repeat(PlanDraft.Chapters([]), 7).SelectMany(chapters => chapters))
            {
                var lists = blank.Layout(chapter.Id, language, []).SelectMany(item => item.AndBelow()).Where(item => item.Kind == EditorItemKind.List).ToList();
                lists.ForEach(list =>
                    rows.Where(row =>
                            row.StartsWith(list.Name + ".", StringComparison.Ordinal)
                            && int.TryParse(row[(list.Name.Length + 1)..], out var n)
                            && n > list.Children.Count
                        )
                        .ToList()
                        .ForEach(_ => blank.Add(list.Name))
                );
                blank.Take(chapter.Id, language, name => shown[name].ToList() is [var value]
                        ? value.Split('\n') is var lines && name.EndsWith("treatment", StringComparison.Ordinal)
                            ? lines
                            : [value]
                        : null);
            }

            var (written, problems) = blank.Write();
            Assert.Empty(problems);
            Assert.Equal(Terms(Files[file]), Terms(written));
            Assert.Empty(Words(written).ChangesFrom(Words(Files[file])));
        }
    }

    [Theory, MemberData(nameof(Each))]
    public void Saving_each_page_untouched_changes_nothing(int file)
    {
        var draft = PlanDraft.From(Files[file]);
        var (before, shown) = (draft.Write().File, Inputs(draft, Language.En).ToLookup(input => input.Name, input => input.Value));

        PlanDraft.Chapters([]).ToList().ForEach(chapter => draft.Take(chapter.Id, Language.En, name => [.. shown[name]]));

        Assert.Equal(before, PlanDraft.Of(draft.Answers()).Write().File);
    }

    /// <summary>Whatever changes the terms, or their clauses, changes the words in both languages.</summary>
    [Fact]
    public void The_words_say_every_key()
    {
        var said = new HashSet<(string, string)>();
        foreach (var file in new[] { EveryTerm, Unbound, Files.First(own => own.Contains("matrix:", StringComparison.Ordinal)) })
        {
            var before = Words(file);
            foreach (var spot in Given(file))
            {
                foreach (
                    var other in Others(spot).Select(value => With(file, spot.Name, value)).OfType<string>().Where(other => Terms(other) != Terms(file)).Take(1)
                )
                {
                    var changes = Words(other).ChangesFrom(before);
                    Assert.True(
                        changes.Any(c => c.Before?.InShort().Zh != c.After?.InShort().Zh && c.Before?.InShort().En != c.After?.InShort().En),
                        spot.Name
                    );
                    said.Add((spot.Parent.Section.Name, spot.Term.Key));
                }

                Assert.True(
                    Domain.Json.Write(Words(With(file, spot.Name + ".clause", "某条"))).Contains("某条", StringComparison.Ordinal),
                    spot.Name + ".clause"
                );
                Assert.True(
                    Words(With(file, spot.Name + ".assumed", "某因")).ToConfirm().Any(line => line.Zh.Contains("某因", StringComparison.Ordinal)),
                    spot.Name + ".assumed"
                );
            }
        }

        // These cannot change alone, since they must total 100% or name something.
        string[] bound = ["share", "weight", "gate", "classes", "instrument"];
        var values = PlanDescription.Sections.Values.SelectMany(s =>
            s.Terms.Where(t => t is { IsPick: false, Shape: not (Nested or Rows) }).Select(t => (s.Name, t.Key))
        );
        var unsaid = values.Except(said).Where(value => !bound.Contains(value.Item2)).ToList();
        Assert.True(unsaid.Count == 0, string.Join(" ", unsaid));
    }

    [Theory, MemberData(nameof(Each))]
    public void Each_default_that_is_shown_is_the_one_that_the_reader_takes(int file)
    {
        var plan = FileAnswers.In(Files[file]);
        var silent = Spot.Of(plan).AndBelow().Where(spot => spot is { IsGiven: false, Usual: not null, Term.IsPick: false } && IsInUse(spot.Parent)).ToList();

        silent.ForEach(spot => plan.At(spot.Name).Value = spot.Usual);

        Assert.NotEmpty(silent);
        Assert.Equal(Terms(Files[file], without: "incidents"), Terms(PlanDraft.Of(plan.Flat()).Write().File, without: "incidents"));
    }

    private static bool IsInUse(Spot section) =>
        section.Parent is null || ((section.IsGiven || section.Section?.Terms.Any(term => term.IsRequired) == false) && IsInUse(section.Parent));

    private static IEnumerable<Spot> Given(string file) =>
        Spot.Of(FileAnswers.In(file)).AndBelow().Where(spot => spot is { IsGiven: true, Parent.Section: not null, Term.IsPick: false });

    private static IEnumerable<EditorItem> Inputs(PlanDraft draft, Language language) =>
        PlanDraft
            .Chapters([])
            .SelectMany(chapter => draft.Layout(chapter.Id, language, []))
            .SelectMany(item => item.AndBelow())
            .Where(item => item.Children.Count == 0);

    /// <summary>Values to try in place of one: other choices, a digit more or less, another word, or none.</summary>
    private static IEnumerable<string> Others(Spot spot) =>
        spot.Value.Length == 0
            ? []
            :
            [
                .. ((spot.Term.Shape as OneValue ?? (spot.Term.Shape as Several)?.Item)?.Choices ?? []).Select(choice => choice.Code),
                .. new[] { 1, -1 }.Select(step =>
                    System.Text.RegularExpressions.Regex.Replace(spot.Value, "[0-9](?=[^0-9]*$)", digit => $"{(digit.Value[0] - '0' + step + 10) % 10}")
                ),
                spot.Value + "x",
                "",
            ];

    /// <summary>Null where the change makes no valid plan.</summary>
    private static string With(string file, string name, string value) => PlanDraft.Of(FileAnswers.In(file).Flat().Append(new(name, value))).Write().File;

    private static PlanWords Words(string file) => PlanWords.Of(file, PlanFile.Read(file));

    /// <summary>The editor lists leavers and incidents in its own order.</summary>
    private static string Terms(string file, string without = "")
    {
        var terms = PlanFile.Read(file);
        var json = JsonNode
            .Parse(
                Domain.Json.Write(
                    terms with
                    {
                        Leavers = [.. terms.Leavers.OrderBy(rule => rule.Reason)],
                        Incidents = [.. terms.Incidents.OrderBy(rule => rule.Kind)],
                    }
                )
            )
            .AsObject();
        json.Remove(without);
        return json.ToJsonString();
    }
}

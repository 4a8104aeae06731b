using System.Globalization;

namespace EquityWorkflows.Files;

/// <summary>One page of the editor.</summary>
/// <param name="Faults">How many of the draft's problems are on it.</param>
public sealed record DraftChapter(string Id, Text Title, int Faults);

/// <summary>A plan as it is being entered: every answer as it was typed, however wrong or unfinished.</summary>
public sealed class PlanDraft
{
    private const int LongestAnswer = 12_000,
        MostAnswers = 20_000,
        Deepest = 14;

    private static readonly OneValue Note = new(ValueKind.Text);

    private readonly Answered answers;

    private PlanDraft(Answered answers) => this.answers = answers;

    public string Name => Plan["name"].Value;

    private Spot Plan => Spot.Of(answers);

    /// <summary>From what <see cref="Answers"/> gave, or any few answers by their inputs' names.</summary>
    public static PlanDraft Of(IEnumerable<KeyValuePair<string, string>> answers)
    {
        var plan = new Answered();
        foreach (var (name, value) in answers)
        {
            plan.At(name).Value = value;
        }

        return new(plan);
    }

    /// <summary>Every term and clause of an accepted plan file.</summary>
    public static PlanDraft From(string file) => new(FileAnswers.In(file));

    /// <summary>Another plan's rules, without its name, size, prices and valuation.</summary>
    /// <param name="keepsClauses">For a plan of the same company, whose draft is likely to be numbered alike.</param>
    public static PlanDraft Like(string file, bool keepsClauses)
    {
        var draft = From(file);
        foreach (var spot in draft.Plan.AndBelow().Where(spot => spot.Answer is not null).ToList())
        {
            if (spot.Term.IsOwn)
            {
                spot.Parent!.Answer!.Children.Remove(spot.Term.Key);
            }

            foreach (var note in PlanDescription.Notes.Where(note => !keepsClauses || note != "clause"))
            {
                spot.Answer!.Children.Remove(note);
            }
        }

        return draft;
    }

    public IReadOnlyList<KeyValuePair<string, string>> Answers() => [.. answers.Flat()];

    public static IReadOnlyList<DraftChapter> Chapters(IReadOnlyList<Problem> problems) =>
        [
            .. PlanDescription.Chapters.Select(chapter => new DraftChapter(
                chapter.Id,
                chapter.Title,
                problems.Count(problem => ChapterOf(problem) == chapter.Id)
            )),
        ];

    /// <summary>The chapter that has a problem's input; the first for one about the whole plan.</summary>
    public static string ChapterOf(Problem problem) =>
        (
            PlanDescription.Chapters.FirstOrDefault(chapter => chapter.Terms.Any(term => term.Key == problem.Field?.Split('.')[0]))
            ?? PlanDescription.Chapters[0]
        ).Id;

    /// <summary>A chapter's inputs, with those of <paramref name="problems"/> that are theirs.</summary>
    /// <param name="peerChanges">The board's, which a gate's trial follows.</param>
    public IReadOnlyList<EditorItem> Layout(string chapter, Language language, IReadOnlyList<Problem> problems, IReadOnlyList<PeerChange>? peerChanges = null)
    {
        var layout = new EditorLayout(language, problems.ToLookup(problem => problem.Field), peerChanges ?? []);
        var keys = PlanDescription.Chapters.First(own => own.Id == chapter).Terms.Select(term => term.Key);
        return
        [
            .. Plan.Shown().Where(spot => keys.Contains(spot.Term.Key)).Select(layout.Of),
            .. chapter == PlanDescription.Chapters[0].Id ? layout.NotesOfThePlan(Plan) : [],
        ];
    }

    /// <summary>Takes what a chapter's page posted. An input that was left as it was shown keeps its answer exactly.</summary>
    /// <param name="posted">The values of an input by its name; null if the page did not have it.</param>
    /// <param name="shown">What an input held when that page was drawn, since another window may have changed it since.</param>
    public void Take(
        string chapter,
        Language language,
        Func<string, IReadOnlyList<string>?> posted,
        Func<string, string>? shown = null,
        IReadOnlyList<PeerChange>? peerChanges = null
    )
    {
        var inputs = Layout(chapter, language, [], peerChanges).SelectMany(item => item.AndBelow()).Where(item => item.Children.Count == 0).ToList();
        var typed = inputs
            .Select(input => (Input: input, Shape: ShapeOf(input.Name), Values: posted(input.Name)))
            .Where(own => own.Values is not null)
            .ToList();
        if (typed.Exists(own => own.Values!.Sum(value => value.Length) > LongestAnswer) || answers.Flat().Count() > MostAnswers)
        {
            throw new RefusedException("plan-too-large", "填写的内容过长或过多。", "An answer is too long, or there are too many.");
        }

        var moves = new CarryOver(Plan);
        foreach (var (input, shape, values) in typed)
        {
            var text = string.Join('\n', values!.Where(value => value.Length > 0)).ReplaceLineEndings("\n");
            var isUntouched = text == input.Value || text == shown?.Invoke(input.Name);

            // Even a blank one is stored, which keeps its row.
            var answer = answers.At(input.Name);
            answer.Value = isUntouched ? answer.Value : Typing.Read(shape, values!);
        }

        moves.Follow(Find);
    }

    /// <summary>Adds a blank row to a list, and gives the row's name. Null if there is no such list, or it is full.</summary>
    public string? Add(string list)
    {
        if (Find(list) is not { Term.Shape: Rows rows } spot || spot.Items().Count() >= rows.Most || list.Split('.').Length > Deepest)
        {
            return null;
        }

        var shown = spot.Items().Select(row => row.Name).ToList();
        shown.Add($"{list}.{shown.Max(row => int.Parse(row[(list.Length + 1)..], CultureInfo.InvariantCulture)) + 1}");
        shown.ForEach(row => answers.At(row));
        return shown[^1];
    }

    /// <summary>Removes a row, and gives its list's name. The others keep their names, so a page that is open elsewhere cannot write into the wrong one.</summary>
    public string? Remove(string row)
    {
        if (Find(row.TrimEnd('.')) is not { Number: > 0, Parent: { } list } spot)
        {
            return null;
        }

        foreach (var sibling in list.Items().ToList())
        {
            // A name that follows from the row's number would change with it.
            if (sibling.Key is { Usual: { } usual, Value: "" } key && sibling.IsGiven)
            {
                answers.At(key.Name).Value = usual;
            }

            answers.At(sibling.Name);
        }

        answers.At(list.Name).Children.Remove(spot.Name[(list.Name.Length + 1)..]);
        return list.Name;
    }

    /// <summary>The plan file, if the answers make one. Otherwise every problem, each with its input in <see cref="Problem.Field"/>.</summary>
    public (string? File, IReadOnlyList<Problem> Problems) Write()
    {
        var (written, reading) = (new AnswersFile(), new PlanReading());
        var file = PlanYamlWriter.Write(written.Write(Plan, "", isRequired: true)!);
        if (written.Problems.Count > 0)
        {
            return (null, [.. written.Problems.Select(Located)]);
        }

        PlanFile.Read(file, reading);
        List<Problem> problems = [.. reading.ByPath().Select(own => Located(ProblemWording.Of(own.Problem, own.Path, written))).Distinct()];
        return (problems.Count == 0 ? file : null, problems);
    }

    private static bool IsARow(string name) => name.All(char.IsAsciiDigit);

    /// <summary>Its place is the labels that lead to its input.</summary>
    private Problem Located(Problem problem)
    {
        static IEnumerable<Spot> Path(Spot? spot) => spot?.Parent is null ? [] : Path(spot.Parent).Append(spot);
        var steps = Path(Nearest(problem.Field ?? ""))
            .Where(spot => !spot.IsOnlyRow && !(spot.Term.Shape is Rows && !spot.Items().First().IsOnlyRow && spot.Name != problem.Field));
        return problem with { Place = Text.Join(" › ", " › ", steps.Select(spot => spot.Say(spot.Term.Name))) };
    }

    private Spot? Find(string name) => Nearest(name) is { } spot && spot.Name == name ? spot : null;

    private Spot Nearest(string name)
    {
        var spot = Plan;
        foreach (var step in name.Split('.'))
        {
            var below =
                spot.Section?.Terms.Any(term => term.Key == step) == true
                    ? spot[step]
                    : spot.Items().Append(spot.Key).FirstOrDefault(own => own?.Name == $"{spot.Name}.{step}");
            if (below is null)
            {
                break;
            }

            spot = below;
        }

        return spot;
    }

    /// <summary>A year's input has the shape of its term. A note or a made-up result is any text.</summary>
    private Shape ShapeOf(string input) =>
        Nearest(input) is var spot && (spot.Name == input || (spot.Term.Shape is ByYear && IsARow(input.Split('.')[^1]))) ? spot.Term.Shape : Note;
}

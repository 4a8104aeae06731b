using System.Globalization;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Functions;

/// <summary>Joining a plan in mid-life: which of the uploads is the history, and the reasons for which published figures stand.</summary>
internal static partial class HistoryForm
{
    private const string Steps = "steps",
        ReasonsName = "reasons";

    public static byte[] Template()
    {
        using var stream = typeof(HistoryForm).Assembly.GetManifestResourceStream("history.yaml")!;
        return BinaryData.FromStream(stream).ToArray();
    }

    public static bool IsDifference(Problem problem) => problem.Code == "differs-from-published";

    public static IEnumerable<KeptFile> Histories(IEnumerable<KeptFile> files) => files.Where(IsHistory);

    public static IEnumerable<Problem> Check(IReadOnlyList<KeptFile> files) =>
        Histories(files).Any()
            ? []
            :
            [
                new(
                    "no-history",
                    new("没有收到历史文件。它是含有 steps: 一行的 YAML 文本。", "None of the files is a history. That is the YAML text with a line steps:.")
                )
                {
                    Field = Steps,
                },
            ];

    /// <summary>A file replaces one of its name. A new history replaces the old, whose reasons go with it since its steps may be numbered differently.</summary>
    public static void Replace(Answers answers, List<KeptFile> files, KeptFile fresh)
    {
        var history = IsHistory(fresh);
        files.RemoveAll(f => f.Name == fresh.Name || (history && IsHistory(f)));
        if (history)
        {
            answers.RemoveUnder(ReasonsName);
        }
    }

    /// <summary>A box for each step that differs from what was published, or that has been given a reason.</summary>
    public static IEnumerable<Control> Reasons(Form form)
    {
        var differences = form
            .Problems.Where(p => IsDifference(p) && p.Field is not null)
            .ToLookup(p => int.Parse(p.Field![(Steps.Length + 1)..], CultureInfo.InvariantCulture));
        return differences
            .Select(d => d.Key)
            .Union(form.Answers.Rows(ReasonsName).Where(step => form.Answers[$"{ReasonsName}.{step}"] is not null))
            .Order()
            .Select(step => new Control(
                ControlKind.Reason,
                $"{ReasonsName}.{step}",
                new($"第 {step} 步沿用已公告数字的理由", $"Why the published figure of step {step} stands")
            )
            {
                Value = form.Answers[$"{ReasonsName}.{step}"],
                Problems = [.. differences[step]],
            });
    }

    public static RecordHistory WithReasons(RecordHistory history, Answers answers) =>
        history with
        {
            Steps =
            [
                .. history.Steps.Select(
                    (step, i) =>
                        step.Do is Proposal { Published: { } published } proposal && answers[$"{ReasonsName}.{i + 1}"] is { } reason
                            ? step with
                            {
                                Do = proposal with { Published = published with { Reason = reason.Trim() } },
                            }
                            : step
                ),
            ],
        };

    private static bool IsHistory(KeptFile file)
    {
        try
        {
            return StepsLine().IsMatch(PlanFile.Decode(file.Bytes));
        }
        catch (RefusedException)
        {
            return false;
        }
    }

    [GeneratedRegex(@"^steps *[:：]", RegexOptions.Multiline)]
    private static partial Regex StepsLine();
}

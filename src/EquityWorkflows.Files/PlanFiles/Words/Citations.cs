using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

public static partial class Citations
{
    /// <summary>A clause as a plan file gives it, for a reader who is not looking at the draft: 五（三） is 草案第五章（三）.</summary>
    public static Text Of(string clause) => new(Chapter().Replace(BareChapter().Replace(clause, "第$1章"), "草案$0"), clause);

    [GeneratedRegex("(?<=^|；)([一二三四五六七八九十]+)(?=$|[（(；0-9])")]
    private static partial Regex BareChapter();

    [GeneratedRegex("(?<=^|；)第[一二三四五六七八九十]+章")]
    private static partial Regex Chapter();
}

using System.Text;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>
/// Reads a table copied from a PDF. Spaces part its cells, an empty cell leaves no trace, and a long one runs over several lines.
/// So each row is laid against the shape that most rows have, and one that does not fit it is marked as uneven.
/// </summary>
internal static partial class SpacedText
{
    public static Sheet Read(string text)
    {
        var builder = new SheetBuilder();
        foreach (var (index, line) in text.ReplaceLineEndings("\n").Split('\n').Index())
        {
            builder.Add(index + 1, [.. FalseGap().Replace(CellText.Tidy(line), "").Split(' ').Take(FileLimits.Columns).Select(word => SheetCell.Of(word))]);
        }

        var sheet = builder.Finish(null);
        // A financial statement's column of references to its notes is mostly empty, and would shift the figures.
        var hasNotes = sheet.Rows.Exists(row => row.Cells.Length > 2 && row.Cells.Any(cell => cell.Text is "附注" or "注释"));
        var lines = sheet.Rows.ConvertAll(row =>
            row with
            {
                Cells = WholeNames([.. row.Cells.Where((cell, at) => !(hasNotes && at > 0 && NoteReference().IsMatch(cell.Text)))]),
            }
        );
        if (
            lines
                .Where(row => HasFigures(row) && !Summary().IsMatch(row[0].Text))
                .GroupBy(row => Shape(row.Cells))
                .MaxBy(same => (same.Count(), same.Key.Length))
                ?.Key
            is not { } shape
        )
        {
            return sheet with { Rows = lines };
        }

        var body = shape.Count(c => c == 'A') == 1 && shape[0] == 'A' ? WholeLabels(lines) : WholeRows(lines, shape);
        var start = body.FindIndex(row => Shape(row.Cells) == shape || (HasFigures(row) && Shape(row.Cells).StartsWith(shape[..2], StringComparison.Ordinal)));
        start = Math.Max(start, 0);
        while (start > 1 && !HasFigures(body[start - 1]) && SectionNumber().IsMatch(body[start - 1][0].Text))
        {
            start--;
        }

        return sheet with
        {
            Rows = [.. WithHeader(body[..start], shape.Length), .. body.Skip(start).Select(row => Aligned(row, shape))],
        };
    }

    private static bool IsNumber(SheetCell cell) =>
        cell.IsBlank || cell.IsFigure || Change().IsMatch(cell.Text) || (cell.Text.Any(char.IsAsciiDigit) && SheetFigure.Parse(cell, out _) is null);

    private static bool HasFigures(SheetRow row) => row.Cells.Length > 1 && row.Cells.Any(c => IsNumber(c) && SheetYears.Parse(c) is null);

    /// <summary>A letter for each cell: 9 for a figure and A for words.</summary>
    private static string Shape(IEnumerable<SheetCell> cells) => string.Concat(cells.Select(c => IsNumber(c) ? '9' : 'A'));

    // 张 三 is one name, spaced out to line up with longer ones. So is WANG DAVID among Chinese words.
    private static SheetCell[] WholeNames(SheetCell[] cells)
    {
        var line = SpacedName().Replace(string.Join(' ', cells.Select(c => c.Text)), "$1$2");
        return [.. (Ascii.IsValid(line) ? line.Split(' ') : OutsideLatinWords().Split(line)).Select(word => SheetCell.Of(word))];
    }

    /// <summary>A row's label may be broken over the lines above its figures.</summary>
    private static List<SheetRow> WholeLabels(List<SheetRow> lines)
    {
        List<SheetRow> rows = [];
        foreach (var line in lines)
        {
            var row = line;
            while (HasFigures(row) && rows is [.., { Cells: [var start] }] && IsBroken(start.Text, row[0]))
            {
                row = row with { Cells = IsNumber(row[0]) ? [start, .. row.Cells] : [SheetCell.Of(start.Text + row[0].Text), .. row.Cells[1..]] };
                rows.RemoveAt(rows.Count - 1);
            }

            rows.Add(row);
        }

        return rows;
    }

    /// <summary>A row whose last words are broken over lines starts like the others, and ends with their figures some lines later.</summary>
    private static List<SheetRow> WholeRows(List<SheetRow> lines, string shape)
    {
        var (rows, room) = (new List<SheetRow>(), shape.TrimEnd('9').Length);
        for (var i = 0; i < lines.Count; i++)
        {
            var parts = lines.Skip(i).Take(6).TakeWhile((line, n) => n == 0 || !IsNumber(lines[i + n - 1].Cells[^1])).ToList();
            List<SheetCell> cells = [.. parts.SelectMany(part => part.Cells)];
            var words = cells.Count - (shape.Length - room);
            var isWrapped =
                parts.Count > 1
                && room > 1
                && words >= room
                && lines[i].Cells.Length > 1
                && !Finished().IsMatch(lines[i][0].Text)
                && !parts.Exists(part => Shape(part.Cells) == shape)
                && Shape([.. cells[..room], .. cells[words..]]) == shape
                && !cells[room..words].Exists(IsNumber);
            rows.Add(
                isWrapped
                    ? lines[i] with
                    {
                        Cells = [.. cells[..(room - 1)], SheetCell.Of(string.Concat(cells[(room - 1)..words].Select(c => c.Text))), .. cells[words..]],
                        Uneven = true,
                    }
                    : lines[i]
            );
            i += isWrapped ? parts.Count - 1 : 0;
        }

        return rows;
    }

    private static bool IsBroken(string start, SheetCell rest) =>
        start.Length < 100 && (IsNumber(rest) || (start.Length >= 5 && !Closed().IsMatch(start) && !Opens().IsMatch(rest.Text)));

    /// <summary>Finds the last lines above the figures that come to one heading a column, or one fewer where the corner is empty.</summary>
    private static List<SheetRow> WithHeader(List<SheetRow> above, int width)
    {
        List<SheetRow> With(int first, IEnumerable<SheetCell> cells) => [.. above[..first].Select(AsOneCell), above[first] with { Cells = [.. cells] }];
        var starts = Enumerable.Range(0, above.Count).Reverse().Take(3 * width).Select(first => (First: first, Cells: Headings(above[first..]))).ToList();
        bool IsWhole((int First, List<SheetCell> Cells) start) => start.Cells.Count == width && above[start.First].Cells.Length > 1;
        return starts.Find(s => IsWhole(s) || (s.Cells.Count == width - 1 && SheetYears.Parse(s.Cells[0]) is not null)) is { Cells: not null } found
            ? With(found.First, IsWhole(found) ? found.Cells : found.Cells.Prepend(SheetCell.Blank))
            : [.. above.Select(AsOneCell)];
    }

    private static SheetRow AsOneCell(SheetRow row) => row with { Cells = [SheetCell.Of(row.Line)] };

    private static List<SheetCell> Headings(List<SheetRow> lines)
    {
        List<SheetCell> headings = [];
        foreach (var cells in lines.Select(line => line.Cells))
        {
            var goesOn = headings is [.., var last] && (!Finished().IsMatch(last.Text) || Continuation().IsMatch(cells[0].Text));
            if (goesOn)
            {
                headings[^1] = SheetCell.Of(headings[^1].Text + cells[0].Text);
            }

            headings.AddRange(cells.Skip(goesOn ? 1 : 0));
        }

        return headings;
    }

    private static SheetRow Aligned(SheetRow row, string shape)
    {
        var own = Shape(row.Cells);
        if (own == shape || !HasFigures(row))
        {
            return own == shape || row.Cells.Length == shape.Length ? row : AsOneCell(row);
        }

        // The closing figures keep their columns if they are all there. The words fill those before them.
        var (figures, wanted) = (own.Length - own.TrimEnd('9').Length, shape.Length - shape.TrimEnd('9').Length);
        var skipped = own[0] == 'A' ? Math.Max(shape.IndexOf('A', StringComparison.Ordinal), 0) : 0;
        var words = Enumerable.Repeat(SheetCell.Blank, skipped).Concat(row.Cells[..^figures]).ToList();
        var room = shape.Length - wanted;
        if (figures == 0 || room == 0 || figures > wanted)
        {
            return row with { Uneven = true };
        }

        var last = SheetCell.Of(string.Join(' ', words.Skip(room - 1).Select(c => c.Text)));
        var first = Enumerable.Range(0, room - 1).Select(at => at < words.Count ? words[at] : SheetCell.Blank);
        return row with { Cells = [.. first, last, .. row.Cells[^figures..]], Uneven = true };
    }

    // A PDF sets digits apart from Chinese: 2025 年, （83 人）, 12 月 31 日.
    [GeneratedRegex(
        @"(?<=[0-9]) (?=[年月日](?:[度末初]|[^\u4E00-\u9FFF]|$)|人[)）]|%|个百分点)|(?<=[0-9] ?[年月]) (?=[0-9]{1,2}(?:[-—][0-9]+)? ?[月日])|(?<=[\u4E00-\u9FFF]) (?=[(（][^0-9])|(?<=[(（、：]) |(?<=增加|减少|上升|下降|[(（]共计?) (?=[0-9])"
    )]
    private static partial Regex FalseGap();

    [GeneratedRegex(@"(?<=^| )([\u4E00-\u9FFF](?<![男女是否无])) ([\u4E00-\u9FFF](?<![男女是否无]))(?= |$)")]
    private static partial Regex SpacedName();

    [GeneratedRegex("^(?:附注|注释|(?:附注|注释?)?[(（]?[一二三四五六七八九十]+[)）]?[、.(（-]{0,2}[0-9一二三四五六七八九十]+[)）]?|(?:附注|注释?)[0-9]+)$")]
    private static partial Regex NoteReference();

    [GeneratedRegex("^[(（]?[一二三四五六七八九十]+[、)）]")]
    private static partial Regex SectionNumber();

    [GeneratedRegex("(?<![A-Za-z]{2}[.,]?) | (?![A-Za-z]{2}[A-Za-z.-]*(?: |$))")]
    private static partial Regex OutsideLatinWords();

    [GeneratedRegex("[小合总]计|预留")]
    private static partial Regex Summary();

    [GeneratedRegex("^(?:增加|减少|上升|下降)?-?[0-9.]+个百分点$")]
    private static partial Regex Change();

    [GeneratedRegex("[)）:：。表]$|^单位|^[(（]?[一二三四五六七八九十]+[、)）]")]
    private static partial Regex Closed();

    [GeneratedRegex("^(?:[(（]?[一二三四五六七八九十0-9]+[、.)）]|其中|归属|营业|加权|[加减][:：])")]
    private static partial Regex Opens();

    [GeneratedRegex("(?:[)）%]|序号|[工编]号|姓名|职[务位]|国籍|部门|单位|数量|股数|比例|占比|[0-9]年度?|增减|项目|数据|指标|日期|金额)$")]
    private static partial Regex Finished();

    [GeneratedRegex("^(?:[(（]|的|比例)")]
    private static partial Regex Continuation();
}

using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>
/// Doubts raised by what stands beside the figures. Known words are doubted in any column. In a column that gives a status or a batch it is
/// the other way round: every value is doubted that is not known to be plain assent, so that new words are asked about.
/// </summary>
internal sealed partial class ValueDoubts(SheetTable table, TableBody body, Qualifiers qualifiers)
{
    private const int MostValues = 30;

    public void Ask()
    {
        foreach (
            var rows in body.Lines.Where(row => row is { State: RowState.Read, IsChosen: false }).GroupBy(row => row.Header.Scope).Select(same => same.ToList())
        )
        {
            var header = rows[0].Header;
            var beyond = Enumerable.Range(0, rows.Max(row => row.Source.Cells.Length)).Skip(header.Headings.Count);
            foreach (var at in header.Unread.Concat(beyond).Concat(qualifiers.Prose.Where(header.Has).Select(column => header[column])))
            {
                AskAboutColumn(rows.FindAll(row => row.State == RowState.Read), at);
            }

            rows.FindAll(row => row.State == RowState.Read && header.Sheet.Comments.Contains(row.Number)).ForEach(AskAboutComments);
        }
    }

    private void AskAboutColumn(List<TableRow> rows, int at)
    {
        if (rows is not [{ Header: var header }, ..] || Unrelated().IsMatch(header.Written.ElementAtOrDefault(at)?.Folded ?? ""))
        {
            return;
        }

        var written = header.Written.ElementAtOrDefault(at) ?? new([]);
        var heading =
            header.FieldAt(at) is not null || Personal().IsMatch(written.Folded) || qualifiers.Describes?.IsMatch(written.Folded) == true ? "" : written.Folded;
        if ((Batch().IsMatch(heading) && !IsStatus(heading) && !heading.Contains("是否", StringComparison.Ordinal)) || Currency().IsMatch(heading))
        {
            BlanksBelow.Ask(table, rows.FindAll(row => rows[0].Source[at].Text.Length > 0), [at]);
            rows = rows.FindAll(row => row.State == RowState.Read);
        }

        var values = rows.GroupBy(row => row.Source[at].IsBlank ? "" : row.Source[at].Text).ToList();
        var isAsked = false;
        foreach (var same in values)
        {
            var known =
                same.First().Source[at].IsFigure || same.Key.Length == 0
                    ? null
                    : qualifiers.In(same.Key, Places.Cell).FirstOrDefault(q => same.Any(q.Concerns));
            var isAssent = Negated().IsMatch(CellText.Fold(same.Key)) && qualifiers.Against.IsMatch(same.Key[1..]);
            if (((isAssent ? null : known) ?? ByHeading(heading, CellText.Fold(same.Key), values.Count > 1, isAssent)) is { } qualifier)
            {
                AskAboutValue([.. same.Where(qualifier.Concerns)], at, written.Text, qualifier);
                isAsked = true;
            }
        }

        if (
            !isAsked
            && values.Count > 1
            && (Batch().IsMatch(heading) || qualifiers.Sorts?.IsMatch(heading) == true)
            && !IsStatus(heading)
            && !values.TrueForAll(same => same.First().Source[at] is { IsBlank: true } or { Kind: CellKind.Date } or { Text: [.., '%'] })
        )
        {
            AskAboutMixture(values, at, written.Text);
        }
    }

    private bool IsStatus(string heading) =>
        Status().IsMatch(heading)
        && (!heading.Contains("是否", StringComparison.Ordinal) || Commitment().IsMatch(heading) || qualifiers.Against.IsMatch(heading));

    private Qualifier? ByHeading(string heading, string value, bool isMixed, bool isAssent)
    {
        if (Currency().IsMatch(heading))
        {
            return value.Length == 0 || Renminbi().IsMatch(value) ? null : FigureQualifiers.Currency;
        }

        // Under 是否放弃 it is "yes" that tells against a row.
        var isDoubtful = qualifiers.Against.IsMatch(heading)
            ? Yes().IsMatch(value) && value != "正常" && (IsStatus(heading) || value != "1")
            : IsStatus(heading) && !isAssent && (No().IsMatch(value) || (isMixed && !Yes().IsMatch(value) && !Done().IsMatch(value)));
        return isDoubtful ? qualifiers.Status : null;
    }

    private void AskAboutValue(List<TableRow> rows, int at, string heading, Qualifier qualifier)
    {
        var (first, where) = (rows[0], Answer.Rows(rows));
        var value = first.Source[at].Text is { Length: > 0 } text ? text : "—";
        var doubt = qualifier.Doubt(
            heading.Length > 0 ? $"{CellText.Clip(heading, 20)}: {value}" : value,
            first.Place(at),
            rows.Count > 1 ? new($"{where.Zh}的", $"In {where.En}, ") : null
        );
        table.AskAbout(rows, $"{body.Scope}like-{Sheet.Letters(at)}{first.Number}", qualifier, doubt);
    }

    private void AskAboutMixture(List<IGrouping<string, TableRow>> values, int at, string heading)
    {
        var first = values[0].First();
        var some = values.Take(4).Select(same => same.Key.Length > 0 ? CellText.Clip(same.Key, 20) : "—").ToList();
        var options = values
            .Take(MostValues)
            .Select(same => new SheetOption(
                $"{same.First().Number}",
                new($"只导入“{CellText.Clip(same.Key, 30)}”的 {same.Count()} 行", $"only the {same.Count()} with \"{CellText.Clip(same.Key, 30)}\"")
            ))
            .Prepend(new("all", new("全部导入", "import them all")));
        Text message = new(
            $"各行的“{CellText.Clip(heading)}”不同（{string.Join('、', some)}），可能不都属于本次导入。",
            $"The rows differ in \"{CellText.Clip(heading)}\" ({string.Join(", ", some)}), and may not all belong in this import."
        );
        var answer = table.Ask($"{first.Header.Scope}only-{Sheet.Letters(at)}", new("rows-mixed", message, first.Header.Place(at)), [.. options]);
        foreach (var row in values.Where(same => answer != "all" && answer != $"{same.First().Number}").SelectMany(same => same))
        {
            row.SetAside(answer);
        }
    }

    private void AskAboutComments(TableRow row)
    {
        foreach (var (at, words) in row.Header.Sheet.Comments[row.Number])
        {
            if (qualifiers.In(words, Places.Cell).FirstOrDefault(q => q.Concerns(row)) is { } qualifier)
            {
                row.Doubt(at, qualifier.Doubt(words, row.Place(at), new("批注", "The comment ")), Answer.ReadRow);
                return;
            }
        }
    }

    [GeneratedRegex(
        "状态|是否|与否|情况$|标[志识记]|进度|(?:审[批核议]|确认|核[查验对]|处理|资格)(?:结果|结论|意见)?$|status|state$|flag|^is|^paid$|confirmed|eligible|approved"
    )]
    private static partial Regex Status();

    [GeneratedRegex("缴|付|到账|入账|确认|参[与加]|认购|授予|生效|通过|审|在职|有效|同意|接受|符合|纳入|签|完成|最终")]
    private static partial Regex Commitment();

    [GeneratedRegex(
        "批|类[型别]|种类|工具|品种|方式$|口径|版本|阶段|期次|期数|轮次|属性|性质|(?:计划|方案)(?:名称|编号)?$|是否|方向|(?:股票|证券)(?:代码|简称|名称)|^(?:代码|简称)$|batch|round|type|kind|plan|instrument|version|symbol|ticker|^(?:ts_?)?code$"
    )]
    private static partial Regex Batch();

    [GeneratedRegex(
        "外籍|国籍|境外|港澳|党|政治|关联|核心|董事|高管|持股|股东|亲属|控制人|婚|性别|学历|证件|用工|合同|岗位|联系|(?:人员|员工|对象|人才)(?:类|性质|属性)|职[级称务位类]|账户|审批人|批准人|日期|时间|编号|单号|gender|marital|(?:employee|employment|staff|contract|id)type"
    )]
    private static partial Regex Personal();

    [GeneratedRegex("入职|入司|出生|毕业|地址|住址|开户|行名")]
    private static partial Regex Unrelated();

    [GeneratedRegex("币种|币别|货币|currency|^ccy$")]
    private static partial Regex Currency();

    [GeneratedRegex("人民币|cny|rmb|^(?:[万千亿]?元|¥|￥|156|0*1)$")]
    private static partial Regex Renminbi();

    [GeneratedRegex("^(?:是|y|yes|true|1|√|✓|✔|ok|正常)$")]
    private static partial Regex Yes();

    [GeneratedRegex("^(?:否|n|no|false|×|✗|✘)$|^[未不待]|[^期]中$")]
    private static partial Regex No();

    [GeneratedRegex(
        "^(?:已.*|.*(?:成功|完成|通过|结束)|有效|在职|在岗|正式|试用期?|同意|确认|符合|合格|[全足]额.*|缴[清足讫]|离职|交易|active|approved|confirmed|paid|success(?:ful)?|completed?|final|done)$"
    )]
    private static partial Regex Done();

    [GeneratedRegex("^[未无]")]
    private static partial Regex Negated();
}

using System.Net.Mail;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

internal static partial class RosterImport
{
    private const string Granted = "(本次|首次|预留|实际|最终|拟|调整[前后]的?)*(获授|授予|获配|分配|激励|认购)的?";
    private const string Instrument = "(第[一二]类)?(限制性股票|股票期权|期权|股票|股份|权益)";

    public static TableColumn Shares { get; } =
        new(
            "shares",
            new("获授数量", "Shares"),
            $"{Granted}({Instrument})?的?(总?数量|总?股数|份数|份额|总量|数)|{Granted}{Instrument}|(numberof|noof)?(shares|options)(granted|awarded)?|(granted|awarded|grant)(shares|options|quantity)",
            $"({Instrument})?(数量|股数|份数)|{Instrument}数?|授予量|quantity|qty|sharecount|restrictedshares|stockoptions",
            $".*(获授|授予).*(数量|股数)"
        )
        {
            Never = ["占", "比例", "%", "percent", "已解", "已归属", "已行权", "已获授"],
            Counts = Dimension.Shares,
            Fits = cell => TableColumn.IsAmount(cell, Dimension.Shares),
            Unlike = NotShares(),
        };

    public static TableColumn Email { get; } =
        new("email", new("邮箱", "Email"), "(公司|工作|企业|员工|联系)?(电子)?(邮箱|邮件|信箱)(地址)?|电邮|(work|company)?e?mail(address)?", "(个人|私人)邮箱");

    public static TableColumn Position { get; } =
        new("position", new("职务", "Position"), "(现任|担任)?职务(名称)?|position|jobtitle", "职位(名称)?|title", "岗位(名称)?|任职|role|post");

    public static TableColumn Unit { get; } =
        new(
            "unit",
            new("所属单位", "Unit"),
            "(所属|所在|任职|考核|工作)?(单位|业务单元)(名称)?|(business)?unit",
            "(所属|所在|任职)?(分?子?公司|事业部)(名称)?|subsidiary|company|division|entity",
            "(所属|所在)?部门(名称)?|department|dept"
        );

    public static TableColumn Class { get; } = new("class", new("激励对象类别", "Class"), "激励对象(类别|类型|分类)|(participant)?class");

    public static TableColumn HiredOn { get; } =
        new("hired-on", new("入职日期", "Hired on"), "(入职|入司|到岗)(日期|时间|日)|hired(on)?|hiredate|dateofhire|join(ing)?date");

    public static TableColumn Officer { get; } =
        new("officer", new("是否董事或高管", "Officer"), "是否为?(董事?[或及和]?)?(高管|高级管理人员)|是否为?董监?高|(is)?officer");

    public static TableColumn Ineligible { get; } = new("ineligible", new("不得参与的情形", "Ineligible"), "不得参与的?情形|ineligible|ineligibility");

    private static TableShape Shape { get; } =
        new(
            "roster",
            [
                [PersonColumns.Name],
                [Shares],
            ],
            PersonColumns.Id,
            Email,
            Position,
            Unit,
            Class,
            HiredOn,
            Officer,
            Ineligible
        )
        {
            Keys = PersonColumns.Either,
            Sum = (Shares, Dimension.Shares),
        };

    private static Choices<bool> YesOrNo { get; } =
        new Choices<bool>().Add(true, new("是", "Yes"), "y", "true", "1", "√", "✓").Add(false, new("否", "No"), "n", "false", "0", "×", "不是");

    private static Choices<Ineligibility> Bars { get; } = Choices.Of<Ineligibility>();

    /// <param name="part">What the roster is for, where that is known.</param>
    public static IReadOnlyList<RosterLine> Read(byte[] file, SheetReading reading, PartOfPlan? part, IEnumerable<RosterLine> known)
    {
        var table = SheetTable.Read(file, Shape, reading);
        table.Certain(RosterQualifiers.For(part));
        GroupRows.Ask(table, PersonColumns.Name);
        AskAboutTheUnlisted(table);
        var rows = table.Rows.ToList();
        var hasIds = rows.Any(row => row.Has(PersonColumns.Id));
        var ids = new KnownIds(known);
        Dictionary<string, int> seen = [];
        List<RosterLine> lines = [];
        foreach (var row in rows)
        {
            var id = hasIds ? row.Id(PersonColumns.Id) : null;
            var name = row.Text(PersonColumns.Name);
            id = hasIds ? ids.Restored(row, id, name) : name;
            if (id is not null && !seen.TryAdd(CellText.Fold(id), row.Number))
            {
                var first = seen[CellText.Fold(id)];
                row.Refuse(
                    row.Header[hasIds ? PersonColumns.Id : PersonColumns.Name],
                    hasIds
                        ? new("id-repeated", new($"工号 {id} 与第 {first} 行重复。", $"The id {id} is a duplicate of row {first}."))
                        : new(
                            "name-repeated",
                            new($"{name} 与第 {first} 行同名。请增加工号列加以区分。", $"{name} is also in row {first}. Add an id column to tell them apart.")
                        )
                );
            }

            // A line with a fault is never handed out, since Finish throws.
            lines.Add(
                new(
                    id ?? "",
                    name ?? "",
                    row.Shares(Shares) ?? 0,
                    Address(row, Email),
                    row.OptionalText(Position),
                    row.OptionalText(Unit),
                    row.OptionalText(Class),
                    row.Has(HiredOn) ? row.Date(HiredOn) : null,
                    row.Has(Officer) ? YesOrNo.Read(row, Officer, "value-unknown") : null,
                    row.Has(Ineligible) && YesOrNo.Find(row[Ineligible].Text) != false ? Bars.Read(row, Ineligible, "value-unknown") : null
                )
            );
        }

        var shares = lines.Sum(line => line.Shares);
        if (part is not null && table.IsSound && FarFromRecord.Is(shares, part.Shares, times: 1000))
        {
            var (listed, planned, unit) = (Show.Count(shares), Show.Count(part.Shares), CountUnit.Of(part.Instruments).One.Zh);
            FarFromRecord.Ask(
                table,
                rows[0].Header.Place(rows[0].Header[Shares]),
                new(
                    $"名单共 {listed} {unit}，而计划的这一部分为 {planned} {unit}。",
                    $"The roster comes to {listed} shares, and this part of the plan to {planned}."
                )
            );
        }

        return table.Finish(lines);
    }

    /// <summary>In a list with a column for each instrument, many people have nothing in the one that was picked.</summary>
    private static void AskAboutTheUnlisted(SheetTable table)
    {
        var rows = table
            .Rows.Where(row => !row.IsChosen && row.Header.Told.ContainsKey(row.Header[Shares]) && row[Shares] is { IsBlank: true } or { Text: "0" })
            .ToList();
        if (rows is [var first, ..])
        {
            var which = Answer.Rows(rows);
            Problem doubt = new(
                "value-missing",
                new($"{which.Zh}在所选的列中没有数量。", $"The chosen column has no quantity in {which.En}."),
                first.Place(first.Header[Shares])
            );
            var answer = table.Ask("unlisted", doubt, [Answer.ForRows(rows.Count)[0]]);
            rows.ForEach(row => row.SetAside(answer));
        }
    }

    public static string? Address(TableRow row, TableColumn column)
    {
        if (row.OptionalText(column) is not { } text)
        {
            return null;
        }

        var written = CellText.Narrow(text).Replace("mailto:", "", StringComparison.OrdinalIgnoreCase).TrimEnd(';', ',');
        if (
            written.Count('@') == 1
            && MailAddress.TryCreate(written, out var address)
            && address.Host.Trim('.').Contains('.')
            && (address.DisplayName.Length == 0 || written.Contains('<'))
        )
        {
            return address.Address;
        }

        row.Refuse(column, "email-invalid", $"“{CellText.Clip(text)}”不是一个邮箱地址。", $"\"{CellText.Clip(text)}\" is not one email address.");
        return null;
    }

    [GeneratedRegex(
        "序|号|码|占|比|率|%|价|额(?<!份额|配额)(?!度)|款|资|元|薪|税|费|龄|年限|年份|年度$|日期|时间|级|得分|分数|评分|系数|排名|电话|手机|联系|账|第.{1,2}[期个]|解除|解锁|归属|行权|持有|持股|已获授|累计|前期|股本|人数|上限"
            + @"|^no\.?$|^#$|id$|age|price|amount|cost|value|salary|percent|ratio|phone|mobile|year|date|level|grade|band|code|tranche|vest|held"
    )]
    private static partial Regex NotShares();
}

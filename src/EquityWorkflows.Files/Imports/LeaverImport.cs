using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

internal static partial class LeaverImport
{
    private const string Change = "(离职|异动|变动|离任|离司)";

    public static TableColumn Reason { get; } =
        new(
            "reason",
            new("异动原因", "Reason"),
            $"{Change}(类型|类别|情形|方式)|异动原因|(leaving|leaver)?reason(forleaving)?",
            $"{Change}?原因|情形|类型|type"
        );

    public static TableColumn On { get; } =
        new(
            "date",
            new("生效日期", "Effective on"),
            $"(实际)?({Change}|{Change}?生效)(日期|时间|日)|effective(on|date)|(leaving|termination|exit)date|lefton",
            "最后工作日|last(working)?day",
            "日期|date|on"
        )
        {
            Fits = TableColumn.IsDate,
            Unlike = NotTheDay(),
        };

    public static TableColumn Heir { get; } = new("heir", new("继承人", "Heir"), "继承人(姓名)?|heirs?(name)?");

    public static TableColumn HeirEmail { get; } = new("heir-email", new("继承人邮箱", "Heir's email"), "继承人(电子)?邮箱|heirs?e?mail");

    public static TableColumn Note { get; } = new("note", new("备注", "Note"), "备注|说明|notes?|remarks?|comments?");

    // A word that could be either of two reasons with different treatments, such as 身故 or 辞退, is left out, so that it is refused.
    private static Choices<LeaverReason> Reasons { get; } =
        Choices
            .Of<LeaverReason>()
            .Also(LeaverReason.PostChange, "调岗", "转岗", "岗位调整", "岗位变动", "职务调整", "晋升", "升职", "transfer", "promotion")
            .Also(LeaverReason.Demotion, "降职", "免职", "降级")
            .Also(LeaverReason.Secondment, "委派", "外派", "借调")
            .Also(LeaverReason.IneligiblePost, "担任监事", "当选监事", "担任独立董事")
            .Also(LeaverReason.Misconduct, "违纪", "违法", "严重违纪", "违纪辞退", "违纪解除", "开除")
            .Also(LeaverReason.Incompetence, "不胜任", "不能胜任", "不胜任工作")
            .Also(
                LeaverReason.Resignation,
                "辞职",
                "主动离职",
                "自愿离职",
                "个人原因",
                "个人原因离职",
                "个人原因辞职",
                "因个人原因离职",
                "因个人原因辞职",
                "resigned",
                "quit"
            )
            .Also(LeaverReason.ContractEnded, "合同到期", "合同期满", "劳动合同到期", "劳动合同期满", "合同到期不续签", "合同到期未续签", "到期不续签")
            .Also(LeaverReason.MutualAgreement, "协商解除", "协商一致解除", "协商离职", "协议解除")
            .Also(LeaverReason.Layoff, "公司裁员", "经济性裁员", "被裁员", "laid off", "redundancy")
            .Also(LeaverReason.RetiredRehired, "返聘", "退休后返聘")
            .Also(LeaverReason.Retirement, "正常退休", "退休离职", "到龄退休", "retired")
            .Also(LeaverReason.DisabledOnDuty, "因公丧失劳动能力", "工伤丧失劳动能力", "因工伤丧失劳动能力", "因执行职务丧失劳动能力")
            .Also(LeaverReason.DisabledOffDuty, "非因公丧失劳动能力", "非因工伤丧失劳动能力", "非因执行职务丧失劳动能力")
            .Also(LeaverReason.DiedOnDuty, "因公身故", "因工身故", "因公死亡", "因工死亡", "工亡", "因公殉职")
            .Also(LeaverReason.DiedOffDuty, "非因公身故", "非因工身故", "非因公死亡", "非因工死亡", "因其他原因身故")
            .Also(LeaverReason.Other, "其它");

    private static TableShape Shape { get; } =
        new("leavers", [PersonColumns.Either, [Reason], [On]], Heir, HeirEmail, Note) { Keys = PersonColumns.Either, ReadsRowsAs = true };

    private static Qualifiers Qualifiers { get; } =
        new(NotYet(), FigureQualifiers.Superseded, FigureQualifiers.Estimate) { Prose = [Note, PersonColumns.Name], Describes = OfLeaving() };

    /// <summary>A person may change post and later leave, so only a second row for the same day is a repeat.</summary>
    public static IReadOnlyList<Departure> Read(byte[] file, IEnumerable<RosterLine> people, SheetReading reading)
    {
        var table = SheetTable.Read(file, Shape, reading);
        var (known, repeats) = (new KnownPeople(people, table), new RepeatedRows<(string, DateOnly)>());
        List<Departure> departures = [];
        table.PassOver(row => row.UnlessFilled(Reason, On));
        foreach (var row in table.Certain(Qualifiers))
        {
            var told = row.ReadAs is { } word ? Reasons.Find(word) : null;
            var (person, reason, on) = (told is null ? known.Find(row) : known.AsWritten(row), told ?? ReasonOf(row), row.Date(On));
            var (heir, email, note) = (row.OptionalText(Heir), RosterImport.Address(row, HeirEmail), row.OptionalText(Note));
            if (
                person is not null
                && on is { } day
                && repeats.IsNew((person, day), row, PersonColumns.Position(row), () => Text.Plain($"{person} ({day.Iso()})"))
            )
            {
                departures.Add(new(person, reason ?? default, day, heir, email, note));
            }
        }

        return table.Finish(departures);
    }

    /// <summary>HR systems give a type and a reason, and either may be the one that the plan's rule turns on.</summary>
    private static LeaverReason? ReasonOf(TableRow row)
    {
        if (row.Text(Reason) is not { } text)
        {
            return null;
        }

        IReadOnlyList<SheetOption> Options(IEnumerable<LeaverReason> first) =>
            [.. first.Union(Enum.GetValues<LeaverReason>()).Select(r => Answer.Reading(r.Code(), r.Name()))];
        // A type such as 被动离职 leaves it to the reason beside it.
        var beside = row.Header.Unread.Where(at => Reason.Rank(row.Header.Headings[at]) is not null).Select(at => row.Source[at].Text).ToList();
        if (
            (
                Reasons.Find(text)
                ?? (Broad().IsMatch(text) && beside is [var detail] && Reasons.Find(detail) is not LeaverReason.Resignation ? Reasons.Find(detail) : null)
            )
            is not { } reason
        )
        {
            row.Doubt(row.Header[Reason], Reasons.Unknown("reason-unknown", text), Options(beside.Prepend(text).SelectMany(Reasons.Within)));
            return null;
        }

        foreach (var at in row.IsChosen ? [] : row.Header.Unread.Append(row.Header[Note]).Where(at => row.Source[at] is { IsBlank: false, IsFigure: false }))
        {
            var other = CellText.Clip(row.Source[at].Text, FileLimits.ValueCharacters);
            var meant = Reasons.Within(other).Where(r => r != LeaverReason.Other).ToList();
            var differs = meant.Exists(r => r != reason && !(r == LeaverReason.Resignation && meant.Contains(reason)));
            if (
                differs
                || (
                    reason is LeaverReason.Resignation or LeaverReason.Other or LeaverReason.MutualAgreement or LeaverReason.PostChange
                    && Grave().IsMatch(other)
                )
            )
            {
                Text message = new(
                    $"“{text}”与“{CellText.Clip(other)}”不是同一种情形。应按哪一种处理？",
                    $"\"{text}\" and \"{CellText.Clip(other)}\" are different reasons. Which applies?"
                );
                row.Doubt(at, new("reasons-disagree", message), Options([.. meant, reason]));
                return null;
            }
        }

        return reason;
    }

    [GeneratedRegex(
        "入职|入司|到岗|出生|合同|授予|转正|参加工作|申请|提[交出]|审批|录入|创建|更新|导出|社保|公积金|序|号|龄|数|额|hire|join|birth|start|created|updated|id$"
    )]
    private static partial Regex NotTheDay();

    [GeneratedRegex(
        "撤[回销]|驳回|取消|作废|挽留|留任|(?:审批|办理|流程|协商)中|待[定审确离]|拟离|未(?:生效|批|通过|离)|^在职$|(?:推迟|延[期后]|改|提前)[至到]|withdr[ae]w|cancel|pending|rejected|^active$"
    )]
    private static partial Regex NotYet();

    [GeneratedRegex("^(?:被动|非自愿)?(?:离职)?$")]
    private static partial Regex Broad();

    [GeneratedRegex("类[型别]|方式|性质|交接|竞业|补偿|回购|黑名单|录用|证明|type")]
    private static partial Regex OfLeaving();

    [GeneratedRegex("身故|死亡|去世|病故|殉职|工伤|丧失劳动|伤残|辞退|解雇|除名|违[规反]|贪|犯罪|刑|泄[密露]|被动|优化|裁")]
    private static partial Regex Grave();
}

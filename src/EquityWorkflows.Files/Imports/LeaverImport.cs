namespace EquityWorkflows.Files;

internal static class LeaverImport
{
    private const string Change = "(离职|异动|变动|离任|离司)";

    public static TableColumn Reason { get; } =
        new(new("异动原因", "Reason"), $"{Change}(类型|类别|情形|方式)|异动原因|(leaving|leaver)?reason(forleaving)?", $"{Change}?原因|情形|类型|type");

    public static TableColumn On { get; } =
        new(
            new("生效日期", "Effective on"),
            $"(实际)?({Change}|{Change}?生效)(日期|时间|日)|effective(on|date)|(leaving|termination|exit)date|lefton",
            "最后工作日|last(working)?day",
            "日期|date|on"
        );

    public static TableColumn Heir { get; } = new(new("继承人", "Heir"), "继承人(姓名)?|heirs?(name)?");

    public static TableColumn HeirEmail { get; } = new(new("继承人邮箱", "Heir's email"), "继承人(电子)?邮箱|heirs?e?mail");

    public static TableColumn Note { get; } = new(new("备注", "Note"), "备注|说明|notes?|remarks?|comments?");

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

    private static TableShape Shape { get; } = new([PersonColumns.Either, [Reason], [On]], Heir, HeirEmail, Note) { Keys = PersonColumns.Either };

    /// <summary>A person may change post and later leave, so only a second row for the same day is a repeat.</summary>
    public static IReadOnlyList<Departure> Read(byte[] file, IEnumerable<RosterLine> people)
    {
        var table = SheetTable.Read(file, Shape);
        var (known, repeats) = (new KnownPeople(people, table), new RepeatedRows<(string, DateOnly)>());
        List<Departure> departures = [];
        foreach (var row in table.Rows.Where(r => r.Has(Reason) || r.Has(On)))
        {
            var (person, reason, on) = (known.Find(row), Reasons.Read(row, Reason, "reason-unknown"), row.Date(On));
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
}

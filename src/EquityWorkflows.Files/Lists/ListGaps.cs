namespace EquityWorkflows.Files;

/// <summary>What one person lacks, or why they are not on a list.</summary>
public sealed record ListGap(string Person, string Name, Text What);

/// <summary>A list's second sheet.</summary>
internal static class ListGaps
{
    public static List<ListGap> In(PlanSetting setting, ListRows list, List<ListField> fields)
    {
        var (book, people) = (setting.Request.Details, list.Rows.Select(row => row.Person).Distinct().ToList());
        var (sameDocument, sameAccount) = (book.Sharing(people, own => own.DocumentNumber), book.Sharing(people, own => own.SecuritiesAccount));
        var dead = setting
            .Company.Departures.Values.Where(known => known.Departure.Reason.IsADeath() && !known.IdPassedOn)
            .Select(known => setting.Company.Identity(known.Departure.Person))
            .ToHashSet();
        var rehired = list.Rows.Select(row => row.Day).Distinct().ToDictionary(day => day, day => setting.Rehired(day).ToHashSet());
        var records = people.CountBy(setting.Company.Identity).ToDictionary();
        IEnumerable<Text> Faults(IGrouping<string, ListRow> own)
        {
            var missing = fields
                .Distinct()
                .Where(field =>
                    book.Lacks(own.Key, field)
                    || own.Any(row => row.Unknown.Contains(field))
                    || (field == ListField.StockCode && setting.Company.Listing is null)
                )
                .ToList();
            return new Text?[]
            {
                missing.Count > 0 ? new Text("缺少", "Lacks: ") + Text.List(missing.Select(field => field.Name())) : null,
                dead.Contains(setting.Company.Identity(own.Key))
                    ? new(
                        "已身故，表中是其本人的信息；须以继承人名义办理的，请改填",
                        "Has died. These are their own details, to be replaced if an heir is to be entered"
                    )
                    : null,
                own.Select(row => row.Doubt).FirstOrDefault(doubt => doubt is not null),
                fields.Contains(ListField.Officer) && setting.HasJustLeftOffice(own.Key, own.First().Day)
                    ? new("卸任董事或高级管理人员未满半年，其股份仍受转让限制", "Left office under half a year ago, so their shares cannot be sold yet")
                    : null,
                fields.Contains(ListField.Officer) && rehired[own.First().Day].Contains(own.Key) ? PlanSetting.MayStillHoldOffice : null,
                book.IsAtOdds(own.Key) ? DetailsRefusals.RecordsAtOdds.Message : null,
                records[setting.Company.Identity(own.Key)] > 1 ? new("两条记录已合并，在本表中各占一行", "Has a row for each of two merged records") : null,
                sameDocument.Contains(own.Key) ? new("证件号码与他人相同", "Has somebody else's document number") : null,
                sameAccount.Contains(own.Key) ? new("证券账户与他人相同", "Has somebody else's securities account") : null,
            }.OfType<Text>();
        }

        ListGap Gap(string person, Text what) => new(person, ReportParts.Person(setting.Company, person).Name, what);
        return
        [
            .. list.Rows.GroupBy(row => row.Person).Select(own => Gap(own.Key, Text.Join("；", "; ", Faults(own)))).Where(gap => gap.What.Zh.Length > 0),
            .. list.LeftOut.Select(own => Gap(own.Person, new Text("未列入：", "Not listed: ") + own.Why)),
        ];
    }

    public static PrintTable TableOf(List<ListGap> gaps) =>
        new(
            new("待补充", "Missing"),
            new("报送前须补充或核实的内容", "What to settle before filing"),
            [ReportParts.Id, ReportParts.Name, new("内容", "What")],
            gaps.ConvertAll(gap => PrintRow.Of(gap.Person, gap.Name, gap.What))
        );
}

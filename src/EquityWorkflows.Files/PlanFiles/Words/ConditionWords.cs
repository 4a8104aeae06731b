namespace EquityWorkflows.Files;

/// <summary>What a tranche asks of the company, a unit and a person, as the plan states it. No result is in it.</summary>
public static class ConditionWords
{
    /// <summary>All that one holder must meet, on the scale for their own job.</summary>
    public static IReadOnlyList<Working> For(Company company, Plan plan, Grant grant, Tranche tranche, string person)
    {
        var terms = plan.TermsOf(grant, tranche);
        return
        [
            .. OfTheCompany(terms),
            .. OfTheHolder(company, plan, grant, person, new(terms.Year, 12, 31), grant.Holdings.Of(person).UnratedSince is null)
                .Select(line => new Working(line)),
        ];
    }

    /// <summary>By their unit and post on a day.</summary>
    internal static IEnumerable<Text> OfTheHolder(Company company, Plan plan, Grant grant, string person, DateOnly day, bool isRated = true)
    {
        var (scales, terms) = (plan.Terms.Ratings, plan.Terms.For(grant.Instrument));
        var own = UnitAndPersonRatios.JobOn(company, plan, grant, day, person)?.Scale ?? scales.Person;
        Text?[] lines =
        [
            scales.Assesses(company.PersonOn(person, day).Unit) ? OfUnits(scales) : null,
            isRated ? OfPeople(scales, own) : null,
            isRated && scales.ByJob is not null
                ? new("个人考核按各考核年度末的职务适用相应的标准", "The scale is that of the job held at the end of each year")
                : null,
            terms.ServiceMonths > 0 ? new($"任职满 {terms.ServiceMonths} 个月", $"{terms.ServiceMonths} months of service") : null,
            terms.NoSaleMonths > 0
                ? new(
                    $"所得股份自董事会确认条件成就之日起 {terms.NoSaleMonths} 个月内不得转让",
                    $"No sale for {terms.NoSaleMonths} months after the board finds the conditions met"
                )
                : null,
            terms.OfficersKeep is { } kept && company.HoldsOffice(person, day)
                ? new(
                    $"董事、高级管理人员获授数量的 {Show.Percent(kept)} 留至任期考核合格后办理",
                    $"Directors and officers keep {Show.Percent(kept)} of their grant until their term is reviewed"
                )
                : null,
        ];
        return lines.OfType<Text>();
    }

    internal static IReadOnlyList<Working> OfTheCompany(TrancheTerms terms) =>
        terms.Gate?.InWords(terms.Year) ?? [new(new("不设公司层面业绩考核", "No company condition"))];

    /// <summary>Null where units are not assessed on a scale of their own.</summary>
    internal static Text? OfUnits(RatingTerms scales) =>
        scales is { Matrix: null, Unit: { } scale } ? new Text("所在单位的考核结果：", "The unit's result: ") + Of(scale, Show.Percent) : null;

    internal static Text? OfPeople(RatingTerms scales, Scale? scale) =>
        (scales.Matrix, scale) switch
        {
            ({ } matrix, _) => new Text("按所在单位和个人的等级确定比例：", "The unit's and the person's grades give the ratio. ")
                + Text.Join("；", "; ", matrix.Select(row => new Text($"单位为 {row.Key} 时，个人 ", $"With a unit of {row.Key}: ") + Grades(row.Value))),
            (_, { } own) => new Text("个人考核结果：", "The personal rating: ") + Of(own, Show.Number),
            _ => null,
        };

    private static Text Of(Scale scale, Func<decimal, string> figure)
    {
        Text Band(Band band) =>
            new Text($"不低于 {figure(band.AtLeast)}", $"{figure(band.AtLeast)} or more")
            + (band.Grade is { } grade ? new Text($"（{grade}）", $" ({grade})") : Text.Plain(""))
            + (
                band.Ratio is { } ratio
                    ? new Text($" 为 {Show.Percent(ratio)}", $" gives {Show.Percent(ratio)}")
                    : new(" 按实际值计，至多 100%", " counts as itself, up to 100%")
            );
        var bands = (scale.Bands ?? []).OrderByDescending(band => band.AtLeast).ToList();
        Text?[] parts =
        [
            scale.Grades is { Count: > 0 } grades ? Grades(grades) : null,
            .. bands.Select(band => (Text?)Band(band)),
            bands is [.., { AtLeast: > 0 }] ? new("更低的为 0", "anything lower gives 0") : null,
        ];
        return Text.Join("，", ", ", parts.OfType<Text>());
    }

    private static Text Grades(IReadOnlyDictionary<string, decimal> grades) =>
        Text.Join(
            "，",
            ", ",
            grades
                .GroupBy(grade => grade.Value, grade => grade.Key)
                .OrderByDescending(same => same.Key)
                .Select(same => new Text($"{string.Join('、', same)} 为 {Show.Percent(same.Key)}", $"{string.Join('/', same)} gives {Show.Percent(same.Key)}"))
        );
}

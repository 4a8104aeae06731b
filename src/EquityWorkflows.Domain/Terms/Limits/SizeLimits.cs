namespace EquityWorkflows.Domain;

/// <summary>All live plans against share capital, and the reserve against the plan.</summary>
internal static class SizeLimits
{
    private const decimal ReserveCap = 0.2m;

    public static IEnumerable<Finding> Check(PlanTerms terms, LimitContext context)
    {
        var legal = terms.Board switch
        {
            Board.Main => 0.1m,
            Board.Beijing => 0.3m,
            _ => 0.2m,
        };
        var (total, board, clause) = (context.PlanShares ?? terms.TotalShares(), terms.Board.Name(), terms.Clause("cap"));
        if (terms.Cap is { } stated && stated > legal)
        {
            yield return new(
                "plan-cap",
                Severity.Breach,
                new(
                    $"计划自定的上限 {Show.Percent(stated)} 高于{board.Zh}的 {Show.Percent(legal)}。",
                    $"The plan's own cap of {Show.Percent(stated)} is above the {Show.Percent(legal)} allowed ({board.En})."
                ),
                clause
            );
        }

        var cap = Math.Min(legal, terms.Cap ?? legal);
        var live = total + terms.OtherLiveShares + context.OtherPlansShares;
        if ((context.ShareCapital ?? terms.ShareCapital) is not { } capital)
        {
            yield return new(
                "plan-cap",
                Severity.Unchecked,
                new(
                    $"缺少股本总额（share-capital），无法检查 {Show.Percent(cap)} 的总量上限。",
                    $"Without share-capital, the cap of {Show.Percent(cap)} on all live plans cannot be tested."
                ),
                clause
            );
        }
        else if (live > capital * cap)
        {
            var most = Show.Count((long)(capital * cap));
            yield return new(
                "plan-cap",
                Severity.Breach,
                new(
                    $"全部有效期内的计划合计 {Show.Count(live)} 股（本计划 {Show.Count(total)} 股），超过股本总额 {Show.Count(capital)} 股的 {Show.Percent(cap)}，即 {most} 股。",
                    $"Live plans cover {Show.Count(live)} shares ({Show.Count(total)} in this one), above {Show.Percent(cap)} of the share capital of {Show.Count(capital)}, which is {most}."
                ),
                clause
            );
        }

        if (terms.Reserve is { } reserve && reserve.Shares > terms.TotalShares() * ReserveCap)
        {
            var most = Show.Count((long)((terms.TotalShares() - reserve.Shares) * ReserveCap / (1 - ReserveCap)));
            yield return new(
                "reserve-cap",
                Severity.Breach,
                new(
                    $"预留 {Show.Count(reserve.Shares)} 股，超过本计划 {Show.Count(terms.TotalShares())} 股的 20%；按现有首次授予数量，最多可预留 {most} 股。",
                    $"The reserve of {Show.Count(reserve.Shares)} is above 20% of the plan's {Show.Count(terms.TotalShares())} shares. Beside these first grants it may be {most} at most."
                ),
                terms.Clause("reserve")
            );
        }

        if (context.Roster.Sum(line => line.Shares) is var listed && listed > total)
        {
            yield return new(
                "roster-total",
                Severity.Breach,
                new(
                    $"名单合计 {Show.Count(listed)} 股，超过本计划的 {Show.Count(total)} 股。",
                    $"The rosters total {Show.Count(listed)} shares, above the plan's {Show.Count(total)}."
                ),
                null
            );
        }
    }
}

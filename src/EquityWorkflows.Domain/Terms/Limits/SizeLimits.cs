namespace EquityWorkflows.Domain;

/// <summary>All live plans against share capital, and the reserve against the plan.</summary>
internal static class SizeLimits
{
    private const decimal ReserveCap = 0.2m;

    public static IEnumerable<Finding> Check(PlanTerms terms, LimitContext context)
    {
        var total = context.PlanShares ?? terms.TotalShares();
        Finding?[] findings =
        [
            OwnCapIsLegal(terms),
            LivePlansAreWithinTheCap(terms, context, total),
            ReserveIsAtMostAFifth(terms),
            RostersFitThePlan(terms, context, total),
        ];
        return findings.OfType<Finding>();
    }

    /// <summary>管理办法 art. 14 allows 10% of share capital, and the listing rules of ChiNext and STAR 20%. Beijing's 30% is unconfirmed.</summary>
    private static decimal LegalCap(Board board) =>
        board switch
        {
            Board.Main => 0.1m,
            Board.Beijing => 0.3m,
            _ => 0.2m,
        };

    /// <summary>A plan's <c>cap</c> may tighten the law's and not loosen it: on a main board, 8% passes and 20% does not.</summary>
    private static Finding? OwnCapIsLegal(PlanTerms terms)
    {
        var legal = LegalCap(terms.Board);
        return terms.Cap is { } stated && stated > legal
            ? Finding.Breach("plan-cap", LimitWords.OwnCapTooHigh(stated, terms.Board.Name(), legal), terms.Clause("cap"))
            : null;
    }

    /// <summary>管理办法 art. 14: all live plans count together. At 10% of 100,000,000 shares, 10,000,000 pass and 10,000,001 do not.</summary>
    private static Finding? LivePlansAreWithinTheCap(PlanTerms terms, LimitContext context, long total)
    {
        var legal = LegalCap(terms.Board);
        var cap = Math.Min(legal, terms.Cap ?? legal);
        var live = total + terms.OtherLiveShares + context.OtherPlansShares;
        if ((context.ShareCapital ?? terms.ShareCapital) is not { } capital)
        {
            return Finding.Unchecked("plan-cap", LimitWords.PlanCapNeedsCapital(cap), terms.Clause("cap"));
        }

        if (live <= capital * cap)
        {
            return null;
        }

        return Finding.Breach("plan-cap", LimitWords.AbovePlanCap(live, total, capital, cap, Show.Count((long)(capital * cap))), terms.Clause("cap"));
    }

    /// <summary>管理办法 art. 15: the reserve is at most 20% of the plan. Beside a first grant of 800,000 it may be 200,000.</summary>
    private static Finding? ReserveIsAtMostAFifth(PlanTerms terms)
    {
        if (terms.Reserve is not { } reserve || reserve.Shares <= terms.TotalShares() * ReserveCap)
        {
            return null;
        }

        var most = (long)((terms.TotalShares() - reserve.Shares) * ReserveCap / (1 - ReserveCap));
        return Finding.Breach(
            "reserve-cap",
            LimitWords.AboveReserveCap(reserve.Shares, terms.TotalShares(), Show.Count(most), CountUnit.Of(terms)),
            terms.Clause("reserve")
        );
    }

    private static Finding? RostersFitThePlan(PlanTerms terms, LimitContext context, long total)
    {
        var listed = context.Roster.Sum(line => line.Shares);
        return listed > total ? Finding.Breach("roster-total", LimitWords.RostersAbovePlan(listed, total, CountUnit.Of(terms))) : null;
    }
}

namespace EquityWorkflows.Domain;

/// <summary>How a tranche's result came about, line by line, for the board.</summary>
internal static class TrancheWorking
{
    public static List<Working> Of(Company company, Plan plan, Grant grant, TrancheTerms terms, TrancheEvaluation evaluation)
    {
        List<Working> working = [.. evaluation.Gate.Working, .. AddBacks.Warnings(company, terms).Select(warning => new Working(warning))];
        if (evaluation.Gate.Ratio > 0)
        {
            working.AddRange(OfUnits(plan, terms.Year, evaluation.Lines));
            working.AddRange(OfJobs(company, plan, grant, terms.Year, evaluation.Lines));
            working.AddRange(OfPeople(plan.Terms.Ratings, evaluation.Lines));
        }

        var rounded = plan.Terms.Rounding.Released == ShareRounding.Down ? TrancheWords.RoundedDown : TrancheWords.RoundedToNearest;
        working.Add(new(TrancheWords.EachPersonsShares(rounded), terms.Clause));
        return working;
    }

    private static IEnumerable<Working> OfUnits(Plan plan, int year, IEnumerable<TrancheLine> lines)
    {
        var scales = plan.Terms.Ratings;
        foreach (var unit in lines.Where(line => scales.Assesses(line.Unit)).GroupBy(line => line.Unit!))
        {
            var result = plan.Assessment(year).Units[unit.Key];
            var given = result.Attainment is { } attained ? Show.Percent(attained) : result.Grade;
            yield return new(TrancheWords.UnitGives(unit.Key, given, Show.Percent(unit.First().UnitRatio), unit.Count()), scales.Unit?.Clause);
        }
    }

    private static IEnumerable<Working> OfJobs(Company company, Plan plan, Grant grant, int year, IEnumerable<TrancheLine> lines)
    {
        var scales = plan.Terms.Ratings;
        var jobs = scales.ByJob is null ? [] : lines.GroupBy(line => UnitAndPersonRatios.JobOf(company, plan, grant, year, line.Person));
        return jobs.Select(job => new Working(TrancheWords.RatedOn(job.Key?.Name, job.Count()), (job.Key?.Scale ?? scales.Person)?.Clause));
    }

    private static IEnumerable<Working> OfPeople(RatingTerms scales, IEnumerable<TrancheLine> lines)
    {
        var counts = scales.AssessesPeople() ? lines.CountBy(line => line.PersonRatio) : [];
        return counts
            .OrderByDescending(ratio => ratio.Key)
            .Select(ratio => new Working(TrancheWords.PersonalRatio(ratio.Key, ratio.Value), scales.Person?.Clause));
    }
}

namespace EquityWorkflows.Files.Tests;

public class ExamplePaperTests
{
    public static TheoryData<string> Examples => [.. Directory.GetDirectories(Repository.File("examples")).Select(Path.GetFileName).Order()];

    [Theory]
    [MemberData(nameof(Examples))]
    public async Task A_whole_life_yields_valid_papers_with_the_figures_that_were_approved(string example)
    {
        var story = Scenario.Of(example).On("2026-10-12");
        var steps = story.Steps();

        foreach (var file in steps.SelectMany(step => step.Papers.Select(step.Write)))
        {
            Drafts.AssertValid(file);
            Assert.DoesNotMatch(@"EquityWorkflows|System\.|\d/\d+/\d|\d{4}-\d\d-\d\d|[{}]|。。|，。", file.Words());
        }

        foreach (var list in steps.SelectMany(step => step.Lists.Select(step.List)))
        {
            Assert.NotEmpty(await list.Workbook.ToXlsxAsync(Language.Zh));
        }

        // The API gives an approval's figures as they are stored.
        var approved = story.Company.Approvals.Values.Where(approval => approval.Status == ApprovalStatus.Approved).ToList();
        Assert.NotEmpty(approved);
        foreach (var (approval, kind) in approved.SelectMany(_ => new[] { PaperKind.Motion, PaperKind.Announcement }, (approval, kind) => (approval, kind)))
        {
            var words = steps.Single(step => step.Id == approval.Id).Write(kind).Words();
            Assert.All(Stated(approval.Figures), figure => Assert.Matches($@"(?<![\d,.]){figure}(?![\d,]\d)", words));
        }

        Assert.All(story.Plan.Releases, release =>
            Assert.Contains(
                $"股份共{Show.Count(release.Total())}股",
                steps.Single(step => step.Id == $"release-{release.Entry}").Write(PaperKind.Announcement).Words()
            )
        );
    }

    [Fact]
    public void The_papers_of_星帅尔_give_the_figures_that_it_published()
    {
        var story = Scenario.Of("xingshuaier-2022", "2023-10-16");

        Assert.Matches(
            "可解除限售2,117,567股.*186,480股予以回购注销",
            story.Paper("第 1 个解除限售期", PaperKind.Opinion).ReplaceLineEndings("").Replace("●", "")
        );
        Assert.Matches("186,480股[^$]*5.28元/股", story.Paper("回购", PaperKind.Creditors));
    }

    private static IEnumerable<string> Stated(Figures figures) =>
        figures switch
        {
            GrantFigures grant => [Show.Count(grant.Lines.Sum(line => line.Person.Shares)), Show.Money(grant.Price), $"{grant.Lines.Count}人"],
            TrancheFigures tranche => new[] { tranche.Lines.Sum(tranche.FreeOf), tranche.Lines.Sum(line => line.Planned - line.Released) }
                .Where(shares => shares > 0)
                .Select(Show.Count),
            AdjustmentFigures adjustment => adjustment.Grants.SelectMany(grant => new[] { Show.Money(grant.PriceAfter), Show.Count(grant.SharesAfter) }),
            RepurchaseFigures repurchase => [Show.Count(repurchase.Lines.Sum(line => line.Shares)), Show.Money(repurchase.Lines.Sum(line => line.Amount()))],
            _ => throw new ArgumentException("No paper states these."),
        };
}

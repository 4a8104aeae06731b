namespace EquityWorkflows.App.Tests;

public sealed class FloorTests
{
    [Theory]
    [InlineData("Domain")]
    [InlineData("Functions")]
    public void The_top_folders_are_those_that_the_architecture_draws(string name)
    {
        var project = SourceProject.Named(name);
        var paths = project.Files.Select(file => file.FilePath).Concat(project.Pages.Keys).Select(path => path.Split('/'));

        Assert.Equal(Floors.Of(name).Order(), paths.Where(path => path.Length > 1).Select(path => path[0]).Distinct().Order());
    }

    [Theory]
    [InlineData("Domain")]
    [InlineData("Functions")]
    public void A_floor_uses_only_those_before_it(string name)
    {
        var uses = Floors.WrongWayUses(SourceProject.Named(name), Floors.Of(name));

        Assert.True(uses.Count == 0, string.Join('\n', uses));
    }

    [Fact]
    public void A_use_the_wrong_way_is_found()
    {
        var project = SourceProject.Named("Domain").With("Basics/Stray.cs", "static class Stray { static bool Open(Company company) => company.Exists; }");

        Assert.Contains("Basics/Stray.cs uses Company of Record/Company.cs", Floors.WrongWayUses(project, Floors.Of("Domain")));
    }
}

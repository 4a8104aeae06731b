namespace EquityWorkflows.App.Tests;

internal sealed class TemporaryFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("equity-test-").FullName;

    public void Dispose() => Directory.Delete(Path, recursive: true);
}

namespace EquityWorkflows.Files;

/// <summary>The largest input that is read. Each is well above real use.</summary>
public static class FileLimits
{
    public const int FileBytes = 25 * 1024 * 1024;

    public const long UnpackedBytes = 400L * 1024 * 1024;

    public const int Rows = 200_000;

    public const int PlanFileCharacters = 256 * 1024;
}

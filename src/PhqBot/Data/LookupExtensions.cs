namespace PhqBot.Data;

internal static class LookupExtensions
{
    /// <summary>The row that a URL names.</summary>
    /// <exception cref="BadHttpRequestException">A 404, if there is none.</exception>
    public static async Task<T> GetAsync<T>(this DbSet<T> table, Guid id)
        where T : class =>
        await table.FindAsync(id)
        ?? throw new BadHttpRequestException(
            "There is nothing at this address. It may have been erased.",
            StatusCodes.Status404NotFound
        );
}

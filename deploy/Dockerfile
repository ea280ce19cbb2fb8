# From the repository's root:  docker build -f deploy/Dockerfile -t phqbot .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/PhqBot -c Release -o /app -p:RunAnalyzers=false

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /app /app
RUN install -d -m 700 -o $APP_UID -g $APP_UID /data && ln -s /app/PhqBot /usr/local/bin/phqbot
USER $APP_UID
ENV DataDirectory=/data ASPNETCORE_URLS=http://+:8080 ASPNETCORE_HTTP_PORTS=
WORKDIR /data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["phqbot"]
